package org.herald.api.solver;

import java.util.List;
import org.herald.api.Complex;

/**
 * One path's fate.
 *
 * @param index the path's number among all paths of the homotopy; in a parameter homotopy, its start root's position
 * @param solution the position of its root in {@link SolveResult#solutions}, or −1 if it has none
 * @param steps predictor steps taken, repeats included
 * @param end the last point reached; empty if the path was never started
 */
public record PathReport(long index, PathFate fate, int solution, int steps, List<Complex> end) {
    public PathReport {
        end = List.copyOf(end);
    }
}
