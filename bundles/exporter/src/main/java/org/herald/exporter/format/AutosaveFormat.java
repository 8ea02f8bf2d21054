package org.herald.exporter.format;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.osgi.service.component.annotations.Component;

/** Setpoints as a {@code .sav} file of the EPICS autosave module. */
@Component(property = ExportFormat.NAME + "=autosave")
public final class AutosaveFormat implements ExportFormat {
    /** Restoring reads only the version from this line. The stamp is fixed, so that exports repeat. */
    private static final String HEADER = "# autosave R5.3\tAutomatically generated - DO NOT MODIFY - 000101-000000\n";

    private static final Pattern CHANNEL = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_:;<>\\[\\]{}+-]*(\\.[A-Za-z0-9_]+)?");

    /** A restore at boot cuts longer names off, their field included. */
    private static final int LONGEST_CHANNEL = 62;

    @Override
    public String fileExtension() {
        return "sav";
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
        Setpoints setpoints = job.setpoints()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "the autosave format lists a chip's channels, so it needs a hardware profile with a calibration"));
        StringBuilder text = new StringBuilder(HEADER).append(Text.comments(job.provenance()));
        Set<String> names = new HashSet<>();
        for (Setpoint setpoint : setpoints.channels()) {
            String name = withField(setpoint.channel());
            if (!names.add(name)) {
                throw new InvalidInputException("two of the profile's channels mean the EPICS field " + name);
            }
            text.append(name).append(' ').append(setpoint.value()).append('\n');
        }
        return text.append("<END>\n").toString();
    }

    private static String withField(String channel) {
        String name = channel.contains(".") ? channel : channel + ".VAL";
        if (!CHANNEL.matcher(name).matches() || name.length() > LONGEST_CHANNEL) {
            throw new InvalidInputException("autosave cannot restore the channel '" + channel
                    + "': a name starts with a letter or digit, goes on with"
                    + " those and _ : ; < > [ ] { } + -, and has at most " + LONGEST_CHANNEL
                    + " characters with its field");
        }
        return name;
    }
}
