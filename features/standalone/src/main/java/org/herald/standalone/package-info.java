/** The launcher: Herald's bundles on an embedded Felix. */
@NullMarked
package org.herald.standalone;

import org.jspecify.annotations.NullMarked;
