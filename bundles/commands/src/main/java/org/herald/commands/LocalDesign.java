package org.herald.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.jspecify.annotations.Nullable;

/** Designs one request on this machine, with its progress on the console. */
final class LocalDesign {
    private static final String CHECKPOINT = ".checkpoint";

    private final Session session;

    LocalDesign(Session session) {
        this.session = session;
    }

    /** @param file where the request came from, if not from the command line */
    DesignResult design(DesignRequest request, @Nullable Path file, RunOptions options)
            throws InterruptedException, UnreachableTargetException {
        HeraldingOptimizer optimizer = session.service(HeraldingOptimizer.class);
        Path checkpoint = options.checkpoint() == null && request.exhaustive()
                ? defaultCheckpoint(request, file)
                : options.checkpoint();
        try {
            return session.watch(monitor ->
                    optimizer.design(request, options.withCheckpoint(checkpoint).withMonitor(monitor)));
        } catch (UnreachableTargetException e) {
            if (session.isStopRequested()) {
                throw new IllegalStateException("stopped before any design was found", e);
            }
            throw e;
        } catch (InvalidInputException e) {
            throw file == null ? e : new InvalidInputException(file + ": " + e.getMessage(), e);
        } finally {
            if (checkpoint != null && Files.exists(checkpoint)) {
                session.tell("the checkpoint " + checkpoint
                        + " is kept; the run that made it carries on when its command is repeated");
            }
        }
    }

    /** Beside the request's file; without one, in the working folder under a name that the request's hash gives. */
    private @Nullable Path defaultCheckpoint(DesignRequest request, @Nullable Path file) {
        Path checkpoint = file != null && Files.isRegularFile(file) && !file.startsWith("/dev")
                ? file.resolveSibling(file.getFileName() + CHECKPOINT)
                : session.console()
                        .directory()
                        .resolve("design-"
                                + Integer.toHexString(
                                        session.documents().toJson(request).hashCode()) + CHECKPOINT);
        if (!Files.isWritable(checkpoint.toAbsolutePath().resolveSibling("")) && !Files.exists(checkpoint)) {
            session.tell(
                    "cannot write " + checkpoint + ", so this run cannot be resumed; name another with --checkpoint");
            return null;
        }
        return checkpoint;
    }
}
