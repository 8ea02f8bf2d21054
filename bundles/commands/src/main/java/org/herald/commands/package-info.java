/** Herald's commands, written once for the command line and for the OSGi shells. */
@NullMarked
package org.herald.commands;

import org.jspecify.annotations.NullMarked;
