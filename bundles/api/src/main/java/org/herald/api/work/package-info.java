/** Work that can be handed to other machines. */
@Export
@NullMarked
@Version("1.0.0")
package org.herald.api.work;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
