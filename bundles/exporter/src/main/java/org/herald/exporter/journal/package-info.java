/** The record of writes to instruments, and the locks that keep processes from writing at once. */
@NullMarked
package org.herald.exporter.journal;

import org.jspecify.annotations.NullMarked;
