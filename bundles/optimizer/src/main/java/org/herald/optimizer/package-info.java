/** The optimizer service: plans a request's patterns, runs the stages and assembles the result. */
@NullMarked
package org.herald.optimizer;

import org.jspecify.annotations.NullMarked;
