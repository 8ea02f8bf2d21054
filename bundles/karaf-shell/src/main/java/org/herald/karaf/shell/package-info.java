/** Completion in Karaf's shell. */
@NullMarked
package org.herald.karaf.shell;

import org.jspecify.annotations.NullMarked;
