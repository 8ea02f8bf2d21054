/** The HTML report. Java computes and writes the text; the page's script draws the figures. */
@NullMarked
package org.herald.report;

import org.jspecify.annotations.NullMarked;
