/** The optional service that solves polynomial systems exactly. */
@Export
@NullMarked
@Version("1.0.0")
package org.herald.api.exact;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
