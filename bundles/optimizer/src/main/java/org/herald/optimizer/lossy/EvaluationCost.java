package org.herald.optimizer.lossy;

/**
 * What one evaluation takes, estimated without making its tables.
 *
 * @param operations complex multiplications, roughly a nanosecond each
 * @param entries complex numbers held
 */
public record EvaluationCost(double operations, double entries) {
    public EvaluationCost plus(EvaluationCost other) {
        return new EvaluationCost(operations + other.operations, entries + other.entries);
    }
}
