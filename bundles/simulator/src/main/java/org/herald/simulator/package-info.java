/** Replays set-ups in the Fock basis. It shares no physics code with the optimizer, so that it can check it. */
@NullMarked
package org.herald.simulator;

import org.jspecify.annotations.NullMarked;
