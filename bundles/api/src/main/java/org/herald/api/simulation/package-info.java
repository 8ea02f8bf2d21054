/** The simulator service, which replays a set-up from its squeezers and mesh alone. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
