package org.herald.optimizer.lossy;

import org.herald.api.optics.DetectionPattern;

/**
 * What one pattern heralds at one rotation.
 *
 * @param defect see {@link Quality}; infinite, with the probability 0, where the figures are lost in rounding
 */
public record Appraisal(DetectionPattern pattern, double rotation, double probability, double defect) {
    static Appraisal undefined(DetectionPattern pattern, double rotation) {
        return new Appraisal(pattern, rotation, 0, Double.POSITIVE_INFINITY);
    }
}
