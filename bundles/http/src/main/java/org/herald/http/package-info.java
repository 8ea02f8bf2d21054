/** Herald's commands over HTTP, as a servlet on the OSGi HTTP whiteboard. */
@NullMarked
package org.herald.http;

import org.jspecify.annotations.NullMarked;
