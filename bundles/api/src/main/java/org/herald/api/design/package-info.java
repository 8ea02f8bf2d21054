/** The optimizer service: a target state in, the set-up that heralds it most often out. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
