/** The interface that a lab's drivers implement, and the step that applies setpoints to them. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.instrument;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
