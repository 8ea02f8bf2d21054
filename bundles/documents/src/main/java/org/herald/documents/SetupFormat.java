package org.herald.documents;

import java.util.List;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** Squeezers, a mesh and any displacements. */
final class SetupFormat {
    private static final double DECIBEL_ROUNDING = 1e-6;

    private SetupFormat() {}

    static Setup read(Value value) {
        Fields setup = value.fieldsAmongOthers("squeezers", "unitary", "mesh", "displacements");
        Fields mesh = setup.get("mesh").fieldsAmongOthers("layout", "elements", "outputPhases");
        return value.check(() -> new Setup(
                setup.get("squeezers").list(SetupFormat::squeezer),
                MatrixFormat.read(setup.get("unitary")),
                new Mesh(
                        mesh.get("layout").choice(MeshLayout.class),
                        mesh.get("elements").list(SetupFormat::element),
                        mesh.get("outputPhases").numbers(Value::real)),
                setup.listOrEmpty("displacements", Value::complex)));
    }

    private static Squeezer squeezer(Value value) {
        Fields fields = value.fieldsAmongOthers("r", "db");
        Squeezer squeezer = value.check(() -> new Squeezer(fields.get("r").real()));
        if (Math.abs(fields.real("db", squeezer.decibels()) - squeezer.decibels()) > DECIBEL_ROUNDING) {
            throw value.error("r and db disagree: this r is " + squeezer.decibels() + " dB");
        }
        return squeezer;
    }

    private static MeshElement element(Value value) {
        Fields element = value.fieldsAmongOthers("modes", "theta", "phi");
        List<Integer> modes = element.get("modes").list(Value::integer);
        if (modes.size() != 2 || modes.get(1) != modes.get(0) + 1) {
            throw element.get("modes").error("an element joins two neighbouring modes, such as [0, 1]");
        }
        return value.check(() -> new MeshElement(
                modes.get(0), element.get("theta").real(), element.get("phi").real()));
    }

    static Json write(Setup setup) {
        Json mesh = new Json()
                .put("layout", setup.mesh().layout())
                .putEach(
                        "elements",
                        setup.mesh().elements(),
                        element -> new Json()
                                .put("modes", List.of(element.mode(), element.mode() + 1))
                                .put("theta", element.theta())
                                .put("phi", element.phi()))
                .put("outputPhases", setup.mesh().outputPhases());
        return new Json()
                .putEach(
                        "squeezers",
                        setup.squeezers(),
                        squeezer -> new Json().put("r", squeezer.r()).put("db", squeezer.decibels()))
                .put("unitary", setup.unitary())
                .put("mesh", mesh)
                .putFormat2("displacements", setup.displacements());
    }
}
