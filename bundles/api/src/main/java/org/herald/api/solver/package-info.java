/** The polynomial solver service. Nothing here knows about optics. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
