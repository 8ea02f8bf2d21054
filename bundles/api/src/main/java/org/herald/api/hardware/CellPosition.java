package org.herald.api.hardware;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.optics.MeshLayout;

/** The place of a cell that joins the modes {@code mode} and {@code mode + 1}. Light meets column 0 first. */
public record CellPosition(int column, int mode) {
    /**
     * Every cell of a mesh, by column and then by mode. Even columns hold even modes and odd columns odd ones. Reck's
     * triangle has its long side on modes 0 and 1.
     */
    public static List<CellPosition> of(MeshLayout layout, int modes) {
        List<CellPosition> positions = new ArrayList<>();
        int columns = layout == MeshLayout.CLEMENTS ? modes : 2 * modes - 3;
        for (int column = 0; column < columns; column++) {
            int lastMode = layout == MeshLayout.CLEMENTS ? modes - 2 : Math.min(column, columns - 1 - column);
            for (int mode = column % 2; mode <= lastMode; mode += 2) {
                positions.add(new CellPosition(column, mode));
            }
        }
        return List.copyOf(positions);
    }

    @Override
    public String toString() {
        return "column " + column + ", mode " + mode;
    }
}
