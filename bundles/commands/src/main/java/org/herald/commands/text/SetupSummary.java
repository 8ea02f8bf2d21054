package org.herald.commands.text;

import org.herald.api.Complex;
import org.herald.api.Keyword;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/** A set-up's squeezers, mesh and displacements. */
public final class SetupSummary {
    private static final int DECIMALS = 6;

    private SetupSummary() {}

    public static String of(Setup setup) {
        Table squeezers = new Table().row("input", "r", "dB");
        for (int mode = 0; mode < setup.modes(); mode++) {
            Squeezer squeezer = setup.squeezers().get(mode);
            squeezers.row(mode, Figures.fixed(squeezer.r(), DECIMALS), Figures.fixed(squeezer.decibels(), 3));
        }
        return squeezers.titled("Squeezers") + of(setup.mesh()) + (setup.isDisplaced() ? displacements(setup) : "");
    }

    public static String of(Mesh mesh) {
        Table elements = new Table().row("modes", "theta", "phi", "cos^2 theta");
        for (MeshElement element : mesh.elements()) {
            elements.row(
                    element.mode() + "," + (element.mode() + 1),
                    Figures.fixed(element.theta(), DECIMALS),
                    Figures.fixed(element.phi(), DECIMALS),
                    Figures.fixed(Math.pow(Math.cos(element.theta()), 2), 4));
        }
        Table phases = new Table().row("output", "phase");
        for (int mode = 0; mode < mesh.modes(); mode++) {
            phases.row(mode, Figures.fixed(mesh.outputPhases().get(mode), DECIMALS));
        }
        String title =
                "Interferometer (" + Keyword.of(mesh.layout()) + " mesh, in the order that light meets it; radians)";
        return (mesh.elements().isEmpty() ? "" : elements.titled(title)) + phases.titled("Output phases (radians)");
    }

    private static String displacements(Setup setup) {
        Table table = new Table().row("output", "re", "im", "|alpha|", "phase");
        for (int mode = 0; mode < setup.modes(); mode++) {
            Complex alpha = setup.displacements().get(mode);
            table.row(
                    mode,
                    Figures.fixed(alpha.re(), DECIMALS),
                    Figures.fixed(alpha.im(), DECIMALS),
                    Figures.fixed(alpha.abs(), DECIMALS),
                    Figures.fixed(alpha.arg() < 0 ? alpha.arg() + 2 * Math.PI : alpha.arg(), DECIMALS));
        }
        return table.titled("Displacements D(alpha), after the output phases (radians)");
    }
}
