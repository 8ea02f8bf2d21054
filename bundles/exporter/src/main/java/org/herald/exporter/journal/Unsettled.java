package org.herald.exporter.journal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Setpoint;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.exporter.journal.JournalFormat.Begin;
import org.herald.exporter.journal.JournalFormat.End;
import org.herald.exporter.journal.JournalFormat.Entry;
import org.jspecify.annotations.Nullable;

/** The channels that an instrument's journal leaves in doubt, found by going through its entries in order. */
final class Unsettled {
    /** By channel, the earliest apply that changed it and was neither completed nor undone since. */
    private final Map<String, Doubt> doubts = new LinkedHashMap<>();

    private @Nullable Begin latest;

    private record Doubt(Begin apply, Change change) {}

    void add(Entry entry) {
        if (entry instanceof Begin begin) {
            latest = begin;
            begin.changes()
                    .forEach(change -> doubts.putIfAbsent(change.setpoint().channel(), new Doubt(begin, change)));
        } else if (entry instanceof End end) {
            Begin begin = latest;
            if (begin == null || !begin.id().equals(end.id())) {
                throw new InvalidInputException("it ends an apply whose beginning is missing");
            }
            if (end.outcome() == ApplyOutcome.APPLIED) {
                begin.changes()
                        .forEach(change -> doubts.remove(change.setpoint().channel()));
            } else if (end.outcome() != ApplyOutcome.NOT_RESTORED) {
                // It is back where it began, which an earlier apply may have left in doubt.
                doubts.values().removeIf(doubt -> doubt.apply() == begin);
            }
        } else {
            doubts.clear();
        }
    }

    boolean isEmpty() {
        return doubts.isEmpty();
    }

    Begin earliest() {
        return doubts.values().iterator().next().apply();
    }

    Begin latest() {
        return Objects.requireNonNull(latest);
    }

    List<Setpoint> earlierValues() {
        return doubts.values().stream().map(doubt -> doubt.change().undoing()).toList();
    }
}
