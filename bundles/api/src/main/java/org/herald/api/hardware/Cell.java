package org.herald.api.hardware;

/**
 * The two heaters of one Mach-Zehnder cell; {@link CellPhases} gives its matrix.
 *
 * @param internal between the two couplers
 * @param external on the input of {@code mode}
 */
public record Cell(int column, int mode, Heater internal, Heater external) {
    public CellPosition position() {
        return new CellPosition(column, mode);
    }
}
