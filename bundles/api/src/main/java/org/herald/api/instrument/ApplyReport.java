package org.herald.api.instrument;

import java.util.List;

/**
 * What an apply did.
 *
 * @param message one or two sentences for the user
 * @param channels in the order of the setpoints
 */
public record ApplyReport(ApplyOutcome outcome, String message, List<ChannelReport> channels) {
    public ApplyReport {
        channels = List.copyOf(channels);
    }
}
