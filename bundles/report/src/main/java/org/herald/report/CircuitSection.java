package org.herald.report;

import java.util.List;
import org.herald.api.design.DesignResult;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/** The drawing of the squeezers, the mesh and the detectors. */
final class CircuitSection {
    private CircuitSection() {}

    static void write(DesignResult result, Html html) {
        Setup setup = result.best().setup();
        List<MeshElement> elements = setup.mesh().elements();
        html.element("h2", "Circuit");
        new Figure(
                        html,
                        "circuit",
                        "circuit",
                        "decibels",
                        setup.squeezers().stream().map(Squeezer::decibels).toList(),
                        "modes",
                        elements.stream().map(MeshElement::mode).toList(),
                        "thetas",
                        elements.stream().map(MeshElement::theta).toList(),
                        "phis",
                        elements.stream().map(MeshElement::phi).toList(),
                        "phases",
                        setup.mesh().outputPhases(),
                        "counts",
                        result.best().candidate().pattern().counts())
                .caption("Light runs from left to right. Each cell shifts its upper mode by φ, then mixes the two modes"
                        + " by θ. Angles are in radians.");
    }
}
