/** Polynomial systems as other programs write them. */
@NullMarked
package org.herald.documents.equations;

import org.jspecify.annotations.NullMarked;
