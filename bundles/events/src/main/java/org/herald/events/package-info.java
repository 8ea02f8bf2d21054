/** Passes a host's designs and applies on to Event Admin and the Log Service. */
@NullMarked
package org.herald.events;

import org.jspecify.annotations.NullMarked;
