package org.herald.documents;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.NumberTable;
import org.herald.documents.syntax.Spelling;
import org.herald.documents.syntax.Value;

/** Fock amplitudes, by photon number or as a plain list. */
final class AmplitudeFormat {
    private final Map<Occupation, Complex> amplitudes = new HashMap<>();

    private AmplitudeFormat() {}

    static Map<Occupation, Complex> read(Value fock) {
        AmplitudeFormat format = new AmplitudeFormat();
        if (fock.isMapping()) {
            fock.forEachEntry(format::addEntry);
        } else if (fock.isList()) {
            format.addList(fock, fock.numbers(Value::complex));
        } else {
            format.addText(fock);
        }
        return format.amplitudes;
    }

    /** A request's amplitudes, which may stand in a file of their own. */
    static FockState state(Value fock, RequestSources sources) {
        boolean inFile = !fock.isMapping() && !fock.isList() && AmplitudeFile.isFileName(fock.text());
        Map<Occupation, Complex> amplitudes =
                fock.check(() -> inFile ? AmplitudeFile.read(sources.files().apply(fock.text())) : read(fock));
        FockState state = fock.check(() -> new FockState(amplitudes, 0));
        NormRemark.of(amplitudes)
                .ifPresent(remark -> sources.remarks()
                        .notice(String.valueOf(fock.error(remark).getMessage())));
        return state;
    }

    static Json write(FockState state) {
        Json fock = new Json();
        state.amplitudes().forEach((key, amplitude) -> fock.put(key.toString(), amplitude));
        return new Json()
                .put("fock", fock)
                .put("squeezing", state.squeezing())
                .putFormat2("displacement", state.displacement().isZero() ? null : state.displacement())
                .format2If(!state.hasOneParity());
    }

    private void addEntry(String key, Value amplitude) {
        int colon = key.indexOf(':');
        if (!amplitude.isEmpty()) {
            add(key, amplitude);
        } else if (colon > 0) {
            // To YAML, "{0:1, 2:1}" is two keys with no values.
            add(key.substring(0, colon), amplitude.withText(key.substring(colon + 1)));
        } else {
            throw amplitude.error(Spelling.quote(key) + " has no amplitude. Write a decimal comma as a point (0.5),"
                    + " and put a key for several modes in quotes (\"1,1\")");
        }
    }

    /** Zeros at the end say nothing, so they do not count against the limit on photons. */
    private void addList(Value place, List<Complex> list) {
        for (int photons = 0; photons < list.size(); photons++) {
            if (!list.get(photons).isZero()) {
                int count = photons;
                amplitudes.put(place.check(() -> Occupation.of(count)), list.get(photons));
            }
        }
    }

    /** In {@code 0,0:1,1,1:1}, the first comma after a colon ends the amplitude, and the rest is the next key. */
    private void addText(Value place) {
        String text = place.text().strip().replaceFirst("(?s)^[\\[{](.*)[]}]$", "$1");
        if (!text.contains(":")) {
            addList(place, place.withText("[" + text + "]").reparsed().numbers(Value::complex));
            return;
        }
        StringBuilder key = new StringBuilder();
        for (String part : NumberTable.split(text, ',')) {
            int colon = part.indexOf(':');
            if (colon < 0) {
                key.append(part).append(',');
            } else {
                add(key + part.substring(0, colon), place.withText(part.substring(colon + 1)));
                key.setLength(0);
            }
        }
        if (key.toString().matches(".*[^,].*")) {
            throw place.error(
                    "each amplitude needs its photon number, as in 0:1,2:0.5; write a decimal comma as a point");
        }
    }

    private void add(String key, Value amplitude) {
        amplitude.requireAtMost("the number of amplitudes", amplitudes.size() + 1, Limits.TARGET_AMPLITUDES);
        String digits = key.strip().replaceFirst("^[(|](.*?),?[)>⟩]$", "$1");
        if (!digits.matches("\\s*+\\d{1,9}+(?:\\s*+,\\s*+\\d{1,9}+)*+\\s*+")) {
            throw amplitude.error(
                    Spelling.quote(key) + " is not a photon number; write a key like 4, or \"1,1\" for two modes");
        }
        List<Integer> photons = Stream.of(digits.split(","))
                .map(count -> Integer.valueOf(count.strip()))
                .toList();
        Occupation occupation = amplitude.check(() -> new Occupation(photons));
        if (amplitudes.put(occupation, amplitude.complex()) != null) {
            throw amplitude.error("the amplitude of |" + occupation + "> is given twice; keep one");
        }
    }
}
