package org.herald.commands.text;

import java.util.List;
import org.herald.api.Herald;
import org.herald.api.Keyword;
import org.herald.api.activity.HostStatus;
import org.herald.api.instrument.OpenApply;

/** A host's state. */
public final class StatusSummary {
    private StatusSummary() {}

    public static String of(HostStatus status) {
        Table table = new Table();
        add(table, "Services", joined(status.services()));
        add(table, "Instruments", joined(status.instruments()));
        add(table, "Formats", joined(status.formats()));
        add(table, "Profiles", joined(status.profiles()));
        add(
                table,
                "Modules",
                status.modules().stream()
                        .map(module -> module.name() + " " + module.version() + " "
                                + (module.problems().isEmpty() ? "is running" : String.join("; ", module.problems())))
                        .toList());
        add(
                table,
                "Jobs",
                status.jobs().stream()
                        .map(job -> Keyword.of(job.kind()) + " of " + job.name()
                                + (job.instrument().isEmpty() ? "" : " to " + job.instrument()) + ", since "
                                + job.started())
                        .toList());
        add(table, "Journal", status.journal().isEmpty() ? List.of() : List.of(status.journal()));
        add(
                table,
                "Open applies",
                status.applies().stream().map(OpenApply::description).toList());
        return "Herald " + Herald.version() + ", process "
                + ProcessHandle.current().pid() + "\n\n" + table;
    }

    private static List<String> joined(List<String> names) {
        return names.isEmpty() ? names : List.of(String.join(", ", names));
    }

    private static void add(Table table, String label, List<String> lines) {
        table.row(label, lines.isEmpty() ? "none" : lines.get(0));
        lines.stream().skip(1).forEach(line -> table.row("", line));
    }
}
