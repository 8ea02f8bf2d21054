/** Answers as plain text for people to read. */
@NullMarked
package org.herald.commands.text;

import org.jspecify.annotations.NullMarked;
