/** States, detection patterns and optical set-ups. Signal modes come first, and modes count from 0. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.optics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
