package org.herald.exporter.instrument;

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

/** One apply: check all, write all, read all back, and undo it on any failure. */
final class Transaction {
    /** After this many failed checks in a row the instrument is taken to be away; each costs a timeout. */
    private static final int MOST_FAILURES_IN_A_ROW = 5;

    private static final long POLL_MILLISECONDS = 20;
    private static final int MOST_NAMED = 8;

    private final List<Channel> channels;
    private final ApplyOptions options;
    private final Deque<Channel> written = new ArrayDeque<>();
    private boolean interrupted;

    private interface Step {
        boolean worksOn(Channel channel) throws InterruptedException;
    }

    Transaction(Setpoints setpoints, Instrument instrument, ApplyOptions options) {
        this.options = options;
        channels = setpoints.channels().stream()
                .map(setpoint -> new Channel(setpoint, instrument, options))
                .toList();
    }

    ApplyReport run() throws InterruptedException {
        List<String> refusals = check();
        if (!refusals.isEmpty()) {
            return report(ApplyOutcome.REFUSED, "Nothing was written: " + listed(refusals, "; ") + ".");
        }
        if (!options.write()) {
            return report(
                    ApplyOutcome.CHECKED,
                    "Dry run: all " + channels.size() + " channels can be set; nothing was written.");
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

    private List<String> check() throws InterruptedException {
        List<String> refusals = new ArrayList<>();
        int inARow = 0;
        for (Channel channel : channels) {
            if (inARow == MOST_FAILURES_IN_A_ROW) {
                channel.note("not checked");
            } else if (channel.check()) {
                inARow = 0;
            } else {
                refusals.add(channel.blame("checking"));
                inARow++;
            }
        }
        return refusals;
    }

    /** Channels that fall go first, so that the chip never takes more power than before or after. */
    private List<String> write() throws InterruptedException {
        for (Channel channel :
                channels.stream().sorted(Comparator.comparing(Channel::rises)).toList()) {
            written.push(channel);
            if (!channel.write()) {
                return List.of(channel.blame("writing"));
            }
        }
        return unsettled(channels, Channel::confirmWrite).stream()
                .map(channel -> channel.blame("reading back"))
                .toList();
    }

    /** Goes on through failures and interrupts, the last channel written first. */
    private ApplyReport restore(String cause) {
        for (Channel channel : written) {
            if (!despiteInterrupts(() -> channel.restore())) {
                channel.blame("restoring");
            }
        }
        List<Channel> lost = despiteInterrupts(() -> unsettled(written, Channel::confirmRestore));
        lost.forEach(channel -> channel.blame("restoring"));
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

    private interface Interruptible<T> {
        T call() throws InterruptedException;
    }

    private <T> T despiteInterrupts(Interruptible<T> action) {
        while (true) {
            try {
                return action.call();
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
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
