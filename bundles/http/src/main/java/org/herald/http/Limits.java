package org.herald.http;

import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.documents.DocumentLimits;

/** The service's bounds; see {@link HttpSettings}. */
record Limits(int workers, int maxBodyBytes, int maxQueuedJobs, int maxKeptJobs, int maxKeptBytes, int maxJobSeconds) {
    Limits {
        if (IntStream.of(workers, maxBodyBytes, maxQueuedJobs, maxKeptJobs, maxKeptBytes, maxJobSeconds)
                        .anyMatch(limit -> limit < 1)
                || maxBodyBytes > DocumentLimits.FILE_BYTES) {
            throw new InvalidInputException(
                    "workers and every limit must be 1 or more, and maxBodyBytes at most " + DocumentLimits.FILE_BYTES);
        }
    }

    static Limits of(HttpSettings settings) {
        return new Limits(
                settings.workers(),
                settings.maxBodyBytes(),
                settings.maxQueuedJobs(),
                settings.maxKeptJobs(),
                settings.maxKeptBytes(),
                settings.maxJobSeconds());
    }
}
