/** The checks that stand between a result and an export or an instrument. */
@NullMarked
package org.herald.exporter.guard;

import org.jspecify.annotations.NullMarked;
