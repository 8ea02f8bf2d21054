/** Line editing, completion and help for the launcher's shell. */
@NullMarked
package org.herald.console;

import org.jspecify.annotations.NullMarked;
