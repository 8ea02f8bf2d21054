package org.herald.optimizer.lossy;

import org.herald.api.optics.DetectionPattern;

/**
 * What one pattern heralds at one rotation.
 *
 * @param defect see {@link FigureModel}; infinite, with the probability 0, where the figures are lost in rounding
 */
public record PatternFigures(DetectionPattern pattern, double rotation, double probability, double defect) {
    static PatternFigures undefined(DetectionPattern pattern, double rotation) {
        return new PatternFigures(pattern, rotation, 0, Double.POSITIVE_INFINITY);
    }
}
