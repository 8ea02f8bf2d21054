package org.herald.optimizer.lossy;

/**
 * What one evaluation takes, estimated without making its tables.
 *
 * @param operations complex multiplications, roughly a nanosecond each
 * @param entries complex numbers held
 */
public record Cost(double operations, double entries) {
    public Cost plus(Cost other) {
        return new Cost(operations + other.operations, entries + other.entries);
    }
}
