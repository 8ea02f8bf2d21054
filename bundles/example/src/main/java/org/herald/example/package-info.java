/** A small lab module to copy from. */
@NullMarked
package org.herald.example;

import org.jspecify.annotations.NullMarked;
