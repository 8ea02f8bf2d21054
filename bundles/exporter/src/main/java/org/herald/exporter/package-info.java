/** From a Gaussian state to squeezers and a mesh, and through a chip's calibration to setpoints. */
@NullMarked
package org.herald.exporter;

import org.jspecify.annotations.NullMarked;
