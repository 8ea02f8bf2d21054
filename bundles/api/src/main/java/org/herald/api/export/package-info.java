/** Export formats, which labs can add to at run time, and the service that writes them. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.export;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
