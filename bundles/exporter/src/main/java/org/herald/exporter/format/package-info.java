/** The export service, and the formats that need no library. */
@NullMarked
package org.herald.exporter.format;

import org.jspecify.annotations.NullMarked;
