package org.herald.exporter.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.osgi.service.component.annotations.Component;

/** The circuit as a Blackbird program, which Strawberry Fields runs. */
@Component(property = ExportFormat.NAME + "=blackbird")
public final class BlackbirdFormat implements ExportFormat {
    private static final int LONGEST_NAME = 64;

    /** What Blackbird's lexer reads as something other than a name. An early grammar took "r" for a line break. */
    private static final Pattern RESERVED = Pattern.compile("name|version|target|type|include|with|for|in|pi|True|False"
            + "|sqrt|exp|log|(arc)?(sin|cos|tan)h?|array|float|complex|int|str|bool|r|q\\d+|Measure.*|([^A-Za-z].*)?");

    @Override
    public String fileExtension() {
        return "xbb";
    }

    @Override
    public String render(ExportJob job) {
        Setup setup = job.result().best().setup();
        List<String> lines = new ArrayList<>();
        lines.add("name " + identifier(job.result().request().name()));
        lines.add("version 1.0");
        lines.add("");
        lines.add(Text.comments(job.provenance()));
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
        int mode = job.result().target().modes();
        for (int photons : job.result().best().candidate().pattern().counts()) {
            lines.add("MeasureFock(select=" + photons + ") | " + mode++);
        }
        return String.join("\n", lines) + "\n";
    }

    private static String identifier(String name) {
        String plain = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("[^A-Za-z0-9_]+", "_");
        return RESERVED.matcher(plain).matches() ? "design_" + plain : plain;
    }
}
