/** The apply step, and the simulated instrument. */
@NullMarked
package org.herald.exporter.instrument;

import org.jspecify.annotations.NullMarked;
