package org.herald.standalone;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.herald.api.InvalidInputException;
import org.osgi.framework.BundleContext;

/**
 * Follows the settings files of a running host, and reports the jars that are no bundles. File Install, which deploys
 * the others, would pass any setting on unchecked and skip such a jar without a word.
 */
final class FolderWatcher implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 250;

    private record Stamp(long modified, long bytes) {}

    private final Installation installation;
    private final BundleContext context;
    private final Map<Path, Stamp> handled = new HashMap<>();
    private Map<Path, Stamp> seen = Map.of();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "herald-watcher");
        thread.setDaemon(true);
        return thread;
    });

    /** Takes up the files that are there before it returns. */
    FolderWatcher(Installation installation, BundleContext context) throws IOException {
        this.installation = installation;
        this.context = context;
        seen = list();
        seen.forEach((file, stamp) -> take(file, stamp));
        timer.scheduleWithFixedDelay(this::poll, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        timer.scheduleWithFixedDelay(
                new DeployReport(context)::poll, POLL_MILLISECONDS, 2 * POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private Map<Path, Stamp> list() throws IOException {
        Map<Path, Stamp> stamps = new TreeMap<>();
        for (Path folder : List.of(installation.config(), installation.deploy())) {
            for (Path path : Installation.files(folder, "")) {
                File file = path.toFile();
                if (isSettings(path) || file.getName().endsWith(".jar")) {
                    stamps.put(path, new Stamp(file.lastModified(), file.length()));
                }
            }
        }
        return stamps;
    }

    /** A change counts once two looks agree, so that a file is not read while an editor is still saving it. */
    private void poll() {
        Map<Path, Stamp> earlier = seen;
        try {
            seen = list();
        } catch (IOException | UncheckedIOException replaced) {
            return;
        }
        seen.forEach((file, stamp) -> {
            if (stamp.equals(earlier.get(file)) && !stamp.equals(handled.get(file))) {
                take(file, stamp);
            }
        });
        for (Path file : List.copyOf(handled.keySet())) {
            if (!seen.containsKey(file) && !earlier.containsKey(file)) {
                drop(file);
            }
        }
    }

    private void take(Path file, Stamp stamp) {
        handled.put(file, stamp);
        if (!isSettings(file)) {
            BundleJars.faultOf(file).ifPresent(fault -> System.err.println("herald: " + fault));
            return;
        }
        try {
            Hashtable<String, String> values = SettingsFiles.read(file, installation);
            SettingsFiles.configurationOf(file, context).updateIfDifferent(values);
        } catch (InvalidInputException fault) {
            System.err.println("herald: " + fault.getMessage() + "; the earlier settings stay");
        } catch (IOException | RuntimeException fault) {
            System.err.println("herald: cannot read " + file + " (" + fault + "); the earlier settings stay");
        }
    }

    private void drop(Path file) {
        handled.remove(file);
        try {
            if (isSettings(file)) {
                SettingsFiles.configurationOf(file, context).delete();
            }
        } catch (IOException | RuntimeException fault) {
            System.err.println("herald: cannot drop the settings of " + file + " (" + fault + ")");
        }
    }

    private static boolean isSettings(Path file) {
        return file.toString().endsWith(SettingsFiles.EXTENSION);
    }

    @Override
    public void close() {
        timer.shutdown();
    }
}
