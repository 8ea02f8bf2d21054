package org.herald.commands.text;

import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/** A set-up's squeezers and mesh. */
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
        String title = "Interferometer (" + Figures.words(setup.mesh().layout())
                + " mesh, in the order that light meets it; radians)";
        return squeezers.titled("Squeezers")
                + (setup.mesh().elements().isEmpty() ? "" : mesh.titled(title))
                + phases.titled("Output phases (radians)");
    }
}
