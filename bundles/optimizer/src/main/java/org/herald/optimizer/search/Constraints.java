package org.herald.optimizer.search;

/**
 * The kind of a model's constraints. Their values should have slopes of order 1 in the model's coordinates.
 *
 * @param equalities whether each value must be 0; otherwise it must be 0 or less
 * @param range for inequalities, how far below 0 a value can go at most, or about as much
 */
public record Constraints(int count, boolean equalities, double range) {
    public static Constraints equalities(int count) {
        return new Constraints(count, true, 0);
    }

    public static Constraints inequalities(int count, double range) {
        return new Constraints(count, false, range);
    }
}
