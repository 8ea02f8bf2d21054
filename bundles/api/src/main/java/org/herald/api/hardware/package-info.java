/** A lab's chip, and the exporter service: from a Gaussian state to squeezers, a mesh and setpoints. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.hardware;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
