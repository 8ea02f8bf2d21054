package org.herald.commands;

import java.io.IOException;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.instrument.ApplyJournal;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.OpenApply;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "After an unfinished apply, check the journal's earlier values, and with --write set them.")
final class RestoreCommand implements Action {
    @Option(names = "--instrument", paramLabel = "NAME", description = "Needed if several have an unfinished apply.")
    @Nullable
    String instrument;

    @Mixin
    final WriteOptions writing = new WriteOptions();

    @Option(
            names = "--keep",
            description = "With --write: move nothing, and record that the instrument is to stay as it is.")
    boolean keep;

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        if (keep && (!writing.write || writing.json)) {
            throw new InvalidInputException(
                    "--keep gives the earlier values up, so it needs --write; it has no --json");
        }
        ApplyOptions options = writing.options(session);
        ApplyJournal journal = session.service(ApplyJournal.class);
        String name = instrument == null ? onlyUnfinished(journal) : instrument;
        if (keep) {
            journal.keep(name, options.caller());
            session.answer("Nothing was written to " + name + ", and its apply no longer counts as unfinished.\n");
            return ExitStatus.DONE;
        }
        return writing.deliver(WriteOptions.applierFor(name, session).restore(name, options), name, session);
    }

    private static String onlyUnfinished(ApplyJournal journal) {
        List<String> names = journal.open().stream()
                .filter(apply -> !apply.running())
                .map(OpenApply::instrument)
                .toList();
        if (names.size() != 1) {
            throw new InvalidInputException(
                    names.isEmpty()
                            ? "the journal in " + journal.folder() + " has no unfinished apply"
                            : "several instruments have an unfinished apply; give --instrument "
                                    + String.join(" or ", names));
        }
        return names.get(0);
    }
}
