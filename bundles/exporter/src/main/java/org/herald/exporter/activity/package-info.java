/** Tells a host's listeners of its designs and applies. It lives here because both need this bundle. */
@NullMarked
package org.herald.exporter.activity;

import org.jspecify.annotations.NullMarked;
