/** Numbers, progress reports, limits and errors that every Herald service shares. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
