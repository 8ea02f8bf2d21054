package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.documents.BatchItem;
import org.herald.api.documents.Documents;
import org.herald.api.work.WorkExecutor;
import org.herald.commands.text.BatchSummary;

/** Designs many requests. Each is saved as soon as its turn comes, and one that fails does not stop the others. */
final class Batch {
    private final Session session;
    private final RunFlags flags;
    private final RunOptions options;
    private final Documents documents;
    private final Set<String> folders = new HashSet<>();

    /** A request that has been read, and may already be under way elsewhere. */
    @FunctionalInterface
    private interface Pending {
        BatchItem finish() throws InterruptedException, UnreachableTargetException;
    }

    Batch(Session session, RunFlags flags, RunOptions options) {
        this.session = session;
        this.flags = flags;
        this.options = options;
        this.documents = session.documents();
    }

    int run(List<Path> files, Consumer<DesignRequest.Builder> overrides) {
        WorkExecutor cluster = options.executor();
        int threads = cluster == null ? 1 : cluster.parallelism();
        ThreadPoolExecutor submitters =
                new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        List<BatchItem> items = new ArrayList<>();
        try {
            List<Pending> pending = files.stream()
                    .map(file -> start(file, overrides, submitters))
                    .toList();
            for (int i = 0; i < files.size(); i++) {
                BatchItem item = saved(finish(pending.get(i), files.get(i)), files.get(i));
                session.tell((i + 1) + " of " + files.size() + ", " + BatchSummary.line(item));
                items.add(item);
                // A worker that has joined meanwhile gets requests too.
                threads = Math.max(threads, cluster == null ? 1 : cluster.parallelism());
                submitters.setMaximumPoolSize(threads);
                submitters.setCorePoolSize(threads);
            }
        } finally {
            submitters.shutdownNow();
        }
        session.answer(flags.json ? documents.toJson(items) : BatchSummary.of(items));
        // The lowest status that is not 0 is the gravest.
        return items.stream()
                .mapToInt(BatchItem::status)
                .filter(status -> status != ExitStatus.DONE)
                .min()
                .orElse(ExitStatus.DONE);
    }

    /** An exhaustive request stays here, where its checkpoint is, and hands its ranges of paths to the cluster. */
    private Pending start(Path file, Consumer<DesignRequest.Builder> overrides, ExecutorService submitters) {
        DesignRequest request;
        try {
            request = documents.readRequest(file, overrides, OptionValues.warnings(session));
        } catch (InvalidInputException e) {
            return () -> failed(file, e);
        }
        WorkExecutor cluster = options.executor();
        if (cluster == null || request.exhaustive()) {
            return () -> {
                requireRunning();
                return new BatchItem(
                        file.toString(), ExitStatus.DONE, new LocalDesign(session).design(request, file, options), "");
            };
        }
        byte[] task = DesignHandler.task(request, options.top(), documents);
        Future<byte[]> answer = submitters.submit(() -> cluster.execute(DesignHandler.KIND, task));
        return () -> {
            if (!answer.isDone()) {
                requireRunning();
            }
            try {
                return DesignHandler.item(file, answer.get(), documents);
            } catch (ExecutionException e) {
                return failed(file, Objects.requireNonNull(e.getCause()));
            }
        };
    }

    private void requireRunning() {
        if (session.isStopRequested()) {
            throw new IllegalStateException("stopped before its turn");
        }
    }

    private BatchItem finish(Pending pending, Path file) {
        try {
            return pending.finish();
        } catch (InterruptedException e) {
            session.requestStop();
            return failed(file, e);
        } catch (UnreachableTargetException | RuntimeException | OutOfMemoryError e) {
            return failed(file, e);
        }
    }

    private BatchItem saved(BatchItem item, Path file) {
        String folder = folderFor(file);
        if (flags.out == null || item.result() == null) {
            return item;
        }
        try {
            new OutputFolder(session, flags.out.resolve(folder)).save(item.result());
            return item;
        } catch (IOException | RuntimeException e) {
            return new BatchItem(item.file(), ExitStatus.of(e), item.result(), ExitStatus.messageOf(e));
        }
    }

    /** The file's own name, numbered where an earlier file has the same in any case. */
    private String folderFor(Path file) {
        String stem = String.valueOf(file.getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceFirst("^\\.", "_");
        String folder = stem;
        for (int copy = 2; !folders.add(folder.toLowerCase(Locale.ROOT)); copy++) {
            folder = stem + "-" + copy;
        }
        return folder;
    }

    private static BatchItem failed(Path file, Throwable failure) {
        return new BatchItem(file.toString(), ExitStatus.of(failure), null, ExitStatus.messageOf(failure));
    }
}
