package org.herald.exporter.journal;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyJournal;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.OpenApply;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The journal service. It is immediate so that a host tells of an unfinished apply as it starts. */
@Component(
        immediate = true,
        service = {ApplyJournal.class, Journal.class})
public final class Journal implements ApplyJournal {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final long POLL_MILLISECONDS = 20;

    /** A look at the journal holds the lock for a moment, which is not worth a message. */
    private static final int QUIET_POLLS = 25;

    private final Path folder;
    private final Path locks;
    private final Duration patience;

    /** The instruments whose lock this process holds or waits for. */
    private final Set<String> claimed = new HashSet<>();

    @Activate
    public Journal(BundleContext context) {
        this(folderOf(context), Path.of(System.getProperty("java.io.tmpdir")), PATIENCE);
        for (OpenApply apply : open()) {
            if (!apply.running()) {
                warn(apply.description());
            }
        }
    }

    /** @param patience how long to wait for another process */
    public Journal(Path folder, Path locks, Duration patience) {
        this.folder = folder.toAbsolutePath();
        this.locks = locks;
        this.patience = patience;
    }

    private static Path folderOf(BundleContext context) {
        return given(context.getProperty("herald.journal"))
                .or(() -> given(System.getenv("HERALD_JOURNAL")))
                .or(() -> given(context.getProperty("karaf.base")).map(base -> base.resolve("herald-journal")))
                .orElseGet(() -> given(System.getenv("XDG_STATE_HOME"))
                        .orElse(Path.of(System.getProperty("user.home"), ".local", "state"))
                        .resolve("herald"));
    }

    private static Optional<Path> given(@Nullable String path) {
        return path == null || path.isBlank() ? Optional.empty() : Optional.of(Path.of(path));
    }

    private static void warn(String message) {
        System.getLogger(Journal.class.getName()).log(System.Logger.Level.WARNING, message);
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public List<OpenApply> open() {
        List<OpenApply> open = new ArrayList<>();
        for (String name :
                new TreeSet<>(List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))) {
            if (name.endsWith(JournalFile.MARK) && name.matches("([^%]|%\\p{XDigit}{2})+")) {
                String stem = name.substring(0, name.length() - JournalFile.MARK.length());
                inspect(new JournalFile(folder, URLDecoder.decode(stem, StandardCharsets.UTF_8)))
                        .ifPresent(open::add);
            }
        }
        return open;
    }

    private synchronized Optional<OpenApply> inspect(JournalFile file) {
        String instrument = file.instrument();
        boolean running = false;
        try (MachineLock lock = claimed.contains(instrument) ? null : new MachineLock(locks, instrument)) {
            running = lock == null || !lock.tryLock();
            Unsettled unsettled = file.read();
            if (unsettled.isEmpty()) {
                return Optional.empty();
            }
            JournalFormat.Begin begin = running ? unsettled.latest() : unsettled.earliest();
            String apply = "the apply of " + begin.design() + " to " + instrument + ", begun at " + begin.time()
                    + " by " + begin.who();
            return Optional.of(new OpenApply(
                    instrument,
                    running,
                    running
                            ? apply + ", is running"
                            : apply + ", is unfinished, so its channels may be half set; \"herald restore --instrument "
                                    + instrument + " --write\" sets the earlier values"));
        } catch (IOException | InvalidInputException fault) {
            return Optional.of(new OpenApply(
                    instrument,
                    running,
                    "an apply to " + instrument + " may be unfinished, but " + fault.getMessage()));
        }
    }

    @Override
    public void keep(String instrument, String caller) throws IOException, InterruptedException {
        try (Turn turn = turn(instrument.toLowerCase(Locale.ROOT), () -> {})) {
            turn.earlierValues();
            turn.file.append(JournalFormat.keep(turn.file.instrument(), caller));
            turn.file.unmark();
        }
    }

    /**
     * Waits until nobody else on this machine writes to the instrument.
     *
     * @param stillWanted is run while waiting, and ends the wait by throwing
     */
    public Turn turn(String instrument, Runnable stillWanted) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        synchronized (this) {
            while (!claimed.add(instrument)) {
                wait();
            }
        }
        Turn turn = new Turn(new JournalFile(folder, instrument));
        try {
            MachineLock lock = new MachineLock(locks, instrument);
            turn.lock = lock;
            for (int polls = 0; !lock.tryLock(); polls++) {
                if (System.nanoTime() - deadline >= 0) {
                    throw new IOException("another process has been writing to " + instrument + " for more than "
                            + patience.toSeconds() + " s");
                }
                if (polls == QUIET_POLLS) {
                    warn("waiting for another process, which is writing to " + instrument);
                }
                stillWanted.run();
                Thread.sleep(POLL_MILLISECONDS);
            }
            return turn;
        } catch (IOException | InterruptedException | RuntimeException failure) {
            turn.close();
            throw failure;
        }
    }

    /** The sole right to write to one instrument, for one apply. */
    public final class Turn implements AutoCloseable {
        private final JournalFile file;
        private @Nullable MachineLock lock;
        private @Nullable String begun;
        private boolean wasMarked;

        private Turn(JournalFile file) {
            this.file = file;
        }

        /** @throws InvalidInputException if nothing is unfinished */
        public Setpoints earlierValues() {
            Unsettled unsettled = file.isMarked() ? file.read() : new Unsettled();
            if (unsettled.isEmpty()) {
                throw new InvalidInputException(
                        "the journal in " + folder + " has no unfinished apply to " + file.instrument());
            }
            return new Setpoints(
                    unsettled.earliest().profile(),
                    unsettled.earlierValues(),
                    0,
                    new ChipState(List.of(), List.of(), List.of(), List.of()));
        }

        /** Returns when the entry is on disk. */
        public void begin(Purpose purpose, List<Change> changes) throws IOException {
            String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
            wasMarked = file.isMarked();
            file.open(JournalFormat.begin(id, file.instrument(), purpose, changes));
            begun = id;
        }

        /** Does nothing unless {@link #begin} has returned. */
        public void end(ApplyReport report) throws IOException {
            if (begun == null) {
                return;
            }
            file.append(JournalFormat.end(begun, report));
            try {
                if (wasMarked ? file.read().isEmpty() : report.outcome() != ApplyOutcome.NOT_RESTORED) {
                    file.unmark();
                }
            } catch (InvalidInputException damaged) {
                warn(String.valueOf(damaged.getMessage()));
            }
        }

        @Override
        public void close() {
            synchronized (Journal.this) {
                try {
                    if (lock != null) {
                        lock.close();
                    }
                } catch (IOException fault) {
                    warn("the lock of " + file.instrument() + " could not be released: " + fault.getMessage());
                } finally {
                    claimed.remove(file.instrument());
                    Journal.this.notifyAll();
                }
            }
        }
    }
}
