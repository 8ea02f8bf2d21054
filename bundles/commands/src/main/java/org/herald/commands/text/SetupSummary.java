package org.herald.commands.text;

import org.herald.api.Complex;
import org.herald.api.Keyword;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/** A set-up's squeezers, mesh and displacements. */
public final class SetupSummary {
    private static final int DECIMALS = 6;

    private SetupSummary() {}

    public static String of(Setup setup) {
        Table squeezers = new Table().row("input", "r", "dB");
        Table phases = new Table().row("output", "phase");
        for (int mode = 0; mode < setup.modes(); mode++) {
            Squeezer squeezer = setup.squeezers().get(mode);
            squeezers.row(mode, Figures.fixed(squeezer.r(), DECIMALS), Figures.fixed(squeezer.decibels(), 3));
            phases.row(mode, Figures.fixed(setup.mesh().outputPhases().get(mode), DECIMALS));
        }
        Table mesh = new Table().row("modes", "theta", "phi", "cos^2 theta");
        for (MeshElement element : setup.mesh().elements()) {
            mesh.row(
                    element.mode() + "," + (element.mode() + 1),
                    Figures.fixed(element.theta(), DECIMALS),
                    Figures.fixed(element.phi(), DECIMALS),
                    Figures.fixed(Math.pow(Math.cos(element.theta()), 2), 4));
        }
        String title = "Interferometer (" + Keyword.of(setup.mesh().layout())
                + " mesh, in the order that light meets it; radians)";
        return squeezers.titled("Squeezers")
                + (setup.mesh().elements().isEmpty() ? "" : mesh.titled(title))
                + phases.titled("Output phases (radians)")
                + (setup.isDisplaced() ? displacements(setup) : "");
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
