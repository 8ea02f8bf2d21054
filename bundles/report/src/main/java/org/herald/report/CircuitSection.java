package org.herald.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.herald.api.Complex;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.Detector;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;

/** The drawing of the squeezers, the mesh, the displacements and the detectors. */
final class CircuitSection {
    /** Smaller displacements would be drawn as 0.000. */
    private static final double VISIBLE_DISPLACEMENT = 5e-4;

    private CircuitSection() {}

    static void write(Replay replay, VisiblePhases visible, Html html) {
        DesignResult result = replay.result();
        Setup setup = result.best().setup();
        int signals = result.target().modes();
        List<MeshElement> elements = setup.mesh().elements();
        html.element("h2", "Circuit");
        Figure figure = new Figure(html, "circuit", "circuit");
        for (int mode = 0; mode < setup.modes(); mode++) {
            Complex alpha = setup.isDisplaced() ? setup.displacements().get(mode) : Complex.ZERO;
            boolean displaced = alpha.abs() >= VISIBLE_DISPLACEMENT;
            figure.series(
                    "mode",
                    "squeezing",
                    setup.squeezers().get(mode).r() == 0
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "%.2f dB",
                                    setup.squeezers().get(mode).decibels()),
                    "phase",
                    visible.outputs().get(mode)
                            ? angle(setup.mesh().outputPhases().get(mode))
                            : "",
                    "size",
                    displaced ? String.format(Locale.ROOT, "%.3f", alpha.abs()) : "",
                    "angle",
                    displaced ? angle(SettingsSection.phaseOf(alpha)) : "",
                    "reading",
                    mode < signals ? "" : reading(replay, mode - signals));
        }
        for (int at = 0; at < elements.size(); at++) {
            MeshElement element = elements.get(at);
            figure.series(
                    "cell",
                    "mode",
                    element.mode(),
                    "ratio",
                    Typography.splitting(element),
                    "theta",
                    angle(element.theta()),
                    "phi",
                    visible.elements().get(at) ? angle(element.phi()) : "");
        }
        figure.caption(
                "Light runs from the squeezers to the detectors. Each cell shifts its first mode by φ, then mixes the two"
                        + " modes by θ; its ratio is the per cent of the power that stays in its mode, to that which crosses."
                        + " Angles are in radians. Phases that nothing can see are left out."
                        + (result.best().outcomes().size() > 1
                                ? " The detectors show the likeliest accepted pattern."
                                : ""));
    }

    private static String reading(Replay replay, int detector) {
        int count = replay.outcome().pattern().count(detector);
        Detector given = replay.result()
                .request()
                .imperfections()
                .orElse(Imperfections.NONE)
                .detector(detector);
        return given.bins() != null
                ? count + " of " + given.bins()
                : (Objects.equals(given.resolution(), count) ? "n ≥ " : "n = ") + count;
    }

    private static String angle(double radians) {
        return String.format(Locale.ROOT, "%.3f", radians);
    }
}
