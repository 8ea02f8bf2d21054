/** An instrument on EPICS Channel Access. */
@NullMarked
package org.herald.epics;

import org.jspecify.annotations.NullMarked;
