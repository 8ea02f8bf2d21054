package org.herald.exporter.instrument;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.Instrument;
import org.herald.exporter.journal.Change;

/** One apply: check all, write and read back {@linkplain Stage stage} by stage, and undo it on any failure. */
final class Transaction {
    /** After this many checks in a row have failed slowly, the instrument is taken to be away. */
    private static final int MOST_TIMEOUTS_IN_A_ROW = 2;

    private static final Duration SLOW_FAILURE = Duration.ofMillis(500);
    private static final int MOST_INTERRUPTS = 100;
    private static final long POLL_MILLISECONDS = 20;
    private static final int MOST_NAMED = 8;

    private final List<Channel> channels;
    private final ApplyOptions options;
    private final Deque<Channel> written = new ArrayDeque<>();
    private boolean interrupted;

    /** Hears of the changes after they have passed their checks, and before the first is made. */
    interface Witness {
        void record(List<Change> changes) throws IOException;
    }

    private interface Step {
        boolean worksOn(Channel channel) throws InterruptedException;
    }

    Transaction(Setpoints setpoints, Instrument instrument, ApplyOptions options) {
        this.options = options;
        channels = setpoints.channels().stream()
                .map(setpoint -> new Channel(setpoint, instrument, options))
                .toList();
    }

    ApplyReport run(Witness journal) throws InterruptedException {
        List<String> refusals = check();
        if (!refusals.isEmpty()) {
            return refuse(listed(refusals, "; "));
        }
        if (!options.write()) {
            return report(
                    ApplyOutcome.CHECKED,
                    "Dry run: all " + channels.size() + " channels can be set; nothing was written.");
        }
        try {
            journal.record(channels.stream().map(Channel::change).toList());
        } catch (IOException fault) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return refuse("the journal cannot be written (" + fault + "); HERALD_JOURNAL names another folder");
        }
        List<String> faults;
        try {
            faults = write();
        } catch (InterruptedException interruption) {
            if (written.isEmpty()) {
                throw interruption;
            }
            interrupted = true;
            faults = List.of("it was interrupted");
        }
        return faults.isEmpty()
                ? report(ApplyOutcome.APPLIED, "All " + channels.size() + " channels were written and read back.")
                : restore("The apply was given up: " + listed(faults, "; ") + ". ");
    }

    ApplyReport refuse(String reason) {
        return report(ApplyOutcome.REFUSED, "Nothing was written: " + reason + ".");
    }

    private List<String> check() throws InterruptedException {
        List<String> refusals = new ArrayList<>();
        int inARow = 0;
        for (Channel channel : channels) {
            long started = System.nanoTime();
            if (inARow == MOST_TIMEOUTS_IN_A_ROW) {
                channel.note("not checked");
            } else if (channel.check()) {
                inARow = 0;
            } else {
                refusals.add(channel.blame("checking"));
                inARow += System.nanoTime() - started > SLOW_FAILURE.toNanos() ? 1 : 0;
            }
        }
        return refusals;
    }

    /** Within a stage, channels that fall go first, so that the chip never takes more power than before or after. */
    private List<String> write() throws InterruptedException {
        for (Stage stage : Stage.values()) {
            List<Channel> due = channels.stream()
                    .filter(channel -> channel.stage() == stage)
                    .sorted(Comparator.comparing(Channel::rises))
                    .toList();
            for (Channel channel : due) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                written.push(channel);
                if (!channel.write()) {
                    return List.of(channel.blame("writing"));
                }
            }
            // An earlier stage's channel may have tripped since, so the last look is at all.
            List<Channel> failing = unsettled(stage == Stage.LIGHT_RISES ? channels : due, Channel::confirmWrite);
            if (!failing.isEmpty()) {
                return failing.stream()
                        .map(channel -> channel.blame("reading back"))
                        .toList();
            }
        }
        return List.of();
    }

    /** Goes on through failures and interrupts; within a stage, the last channel written goes first. */
    private ApplyReport restore(String cause) {
        List<Channel> lost = new ArrayList<>();
        String obstacle = "";
        for (Stage stage : Stage.values()) {
            List<Channel> due = written.stream()
                    .filter(channel -> channel.restoringStage() == stage)
                    .toList();
            if (!obstacle.isEmpty()) {
                for (Channel channel : due) {
                    channel.leave(obstacle);
                }
                lost.addAll(due);
                continue;
            }
            List<Channel> failing = restore(due);
            lost.addAll(failing);
            if (stage == Stage.LIGHT_FALLS && failing.stream().anyMatch(Channel::standsHigher)) {
                obstacle = "left as it is, because light that was raised is still on";
            } else if (stage == Stage.PHASES && !failing.isEmpty()) {
                obstacle = "not raised again, because the mesh is not restored";
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return lost.isEmpty()
                ? report(ApplyOutcome.RESTORED, cause + "Every channel is back at its earlier value.")
                : report(
                        ApplyOutcome.NOT_RESTORED,
                        cause + "These channels could NOT be restored: "
                                + listed(lost.stream().map(Channel::name).toList(), ", ") + ".");
    }

    /** Returns those that cannot be confirmed at their earlier values. */
    private List<Channel> restore(List<Channel> due) {
        for (Channel channel : due) {
            if (!despiteInterrupts(channel, Channel::restore)) {
                channel.blame("restoring");
            }
        }
        Step confirm = channel -> {
            boolean restored = despiteInterrupts(channel, Channel::confirmRestore);
            // A driver that leaves the flag set would otherwise start the settling time anew for ever.
            interrupted |= Thread.interrupted();
            return restored;
        };
        while (true) {
            try {
                List<Channel> failing = unsettled(due, confirm);
                failing.forEach(channel -> channel.blame("restoring"));
                return failing;
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
    }

    private boolean despiteInterrupts(Channel channel, Step step) {
        for (int attempt = 0; attempt < MOST_INTERRUPTS; attempt++) {
            try {
                return step.worksOn(channel);
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
        channel.abandon();
        return false;
    }

    /** Polls until every channel passes or the settling time is over, and returns those that still fail. */
    private List<Channel> unsettled(Collection<Channel> candidates, Step confirm) throws InterruptedException {
        long deadline = System.nanoTime() + options.settle().toNanos();
        Collection<Channel> waiting = candidates;
        while (true) {
            List<Channel> failing = new ArrayList<>();
            for (Channel channel : waiting) {
                if (!confirm.worksOn(channel)) {
                    failing.add(channel);
                }
            }
            if (failing.isEmpty() || System.nanoTime() - deadline >= 0) {
                return failing;
            }
            waiting = failing;
            Thread.sleep(POLL_MILLISECONDS);
        }
    }

    private static String listed(List<String> items, String separator) {
        int shown = Math.min(items.size(), MOST_NAMED);
        return String.join(separator, items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }

    private ApplyReport report(ApplyOutcome outcome, String message) {
        return new ApplyReport(
                outcome, message, channels.stream().map(Channel::report).toList());
    }
}
