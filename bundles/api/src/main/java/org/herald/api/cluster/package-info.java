/** The optional service that joins other machines to share work with them. */
@Export
@NullMarked
@Version("1.0.0")
package org.herald.api.cluster;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
