package org.herald.exporter.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Outcome;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.FockCutoff;
import org.herald.api.simulation.Simulator;
import org.herald.exporter.Angles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The circuit as a Blackbird program, which Strawberry Fields runs. */
@Component(property = ExportFormat.NAME + "=blackbird")
public final class BlackbirdFormat implements ExportFormat {
    private static final int LONGEST_NAME = 64;

    /** What Blackbird's lexer reads as something other than a name. An early grammar took "r" for a line break. */
    private static final Pattern RESERVED = Pattern.compile("name|version|target|type|include|with|for|in|pi|True|False"
            + "|sqrt|exp|log|(arc)?(sin|cos|tan)h?|array|float|complex|int|str|bool|r|q\\d+|Measure.*|([^A-Za-z].*)?");

    private final BiFunction<Setup, DetectionPattern, FockCutoff> cutoffs;

    @Activate
    public BlackbirdFormat(@Reference Simulator simulator) {
        this(simulator::cutoff);
    }

    BlackbirdFormat(BiFunction<Setup, DetectionPattern, FockCutoff> cutoffs) {
        this.cutoffs = cutoffs;
    }

    @Override
    public String fileExtension() {
        return "xbb";
    }

    @Override
    public boolean supportsDisplacements() {
        return true;
    }

    @Override
    public boolean supportsOutcomes() {
        return true;
    }

    @Override
    public String render(ExportJob job) {
        Setup setup = job.result().best().setup();
        Outcome first = job.result().best().outcomes().get(0);
        Map<String, String> comments = new LinkedHashMap<>(job.provenance());
        comments.put("cutoff", cutoff(setup, first.pattern()));
        if (job.result().best().outcomes().size() > 1) {
            comments.put(
                    "patterns",
                    "this program selects the first of the accepted patterns, and the cutoff is for that one");
        }
        List<String> lines = new ArrayList<>();
        lines.add("name " + identifier(job.result().request().name()));
        lines.add("version 1.0");
        lines.add("");
        lines.add(Text.comments(comments));
        for (int mode = 0; mode < setup.modes(); mode++) {
            // Their squeezer has the opposite sign to ours.
            lines.add("Sgate(" + setup.squeezers().get(mode).r() + ", pi) | " + mode);
        }
        for (MeshElement element : setup.mesh().elements()) {
            lines.add("Rgate(" + element.phi() + ") | " + element.mode());
            lines.add("BSgate(" + element.theta() + ", 0.0) | [" + element.mode() + ", " + (element.mode() + 1) + "]");
        }
        for (int mode = 0; mode < setup.modes(); mode++) {
            lines.add("Rgate(" + setup.mesh().outputPhases().get(mode) + ") | " + mode);
        }
        for (int mode = 0; mode < setup.displacements().size(); mode++) {
            Complex alpha = setup.displacements().get(mode);
            lines.add("Dgate(" + alpha.abs() + ", " + Angles.wrap(alpha.arg()) + ") | " + mode);
        }
        int signals = job.result().target().modes();
        for (int detector = 0; detector < first.pattern().detectors(); detector++) {
            lines.add("MeasureFock(select=" + first.pattern().count(detector) + ") | " + (signals + detector));
        }
        for (int mode = 0; mode < signals && first.rotation() != 0; mode++) {
            lines.add("Rgate(" + first.correction() + ") | " + mode);
        }
        return String.join("\n", lines) + "\n";
    }

    private String cutoff(Setup setup, DetectionPattern pattern) {
        String danger = " Below what it needs, the Fock back end gives a wrong state without a warning.";
        try {
            FockCutoff cutoff = cutoffs.apply(setup, pattern);
            return cutoff.sufficient()
                    ? "run this with cutoff_dim=" + cutoff.dimension()
                            + ", which gives the heralded state a fidelity of 0.9999 and its probability within 0.1%."
                            + danger
                    : "this needs a cutoff_dim above " + cutoff.dimension()
                            + ", which is too large to try here; raise it until the result stops changing." + danger;
        } catch (InvalidInputException e) {
            return "not known, as " + e.getMessage() + "; raise cutoff_dim until the result stops changing." + danger;
        }
    }

    private static String identifier(String name) {
        String plain = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("[^A-Za-z0-9_]+", "_");
        return RESERVED.matcher(plain).matches() ? "design_" + plain : plain;
    }
}
