/** Herald's file formats: what each key means, in both directions. */
@NullMarked
package org.herald.documents;

import org.jspecify.annotations.NullMarked;
