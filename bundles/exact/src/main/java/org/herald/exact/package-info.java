/** The exact solver service, on Gröbner bases from the Rings library. */
@NullMarked
package org.herald.exact;

import org.jspecify.annotations.NullMarked;
