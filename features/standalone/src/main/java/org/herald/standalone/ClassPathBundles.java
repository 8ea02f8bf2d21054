package org.herald.standalone;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Presents jars on the class path to the framework as bundles, through OSGi Connect. They are resolved, started and
 * wired like any others, but the JVM can load their classes from its shared archive, which halves the start-up time.
 */
final class ClassPathBundles implements ModuleConnector {
    private static final String SCHEME = "classpath:";

    static String locationOf(Path jar) {
        return SCHEME + jar;
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // There is nothing to keep between runs.
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        if (!location.startsWith(SCHEME)) {
            return Optional.empty();
        }
        return Optional.of(() -> new Content(new JarFile(location.substring(SCHEME.length()), false)));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    private record Content(JarFile jar) implements ConnectContent {
        @Override
        public Optional<Map<String, String>> getHeaders() {
            try {
                Attributes attributes = jar.getManifest().getMainAttributes();
                Map<String, String> headers = new HashMap<>();
                attributes.forEach((name, value) -> headers.put(name.toString(), value.toString()));
                return Optional.of(headers);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** The framework searches these for components, never for classes, which are most of a jar. */
        @Override
        public Iterable<String> getEntries() {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith(".class"))
                    .toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.ofNullable(jar.getEntry(path)).map(entry -> new Entry(jar, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassPathBundles.class.getClassLoader());
        }

        @Override
        public void open() {
            // The class loader holds the same jar open for the life of the process.
        }

        @Override
        public void close() {
            // As above.
        }
    }

    private record Entry(JarFile jar, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        /** The jar's, since the entry's own time is local, and loading time zones would slow every start. */
        @Override
        public long getLastModified() {
            return new File(jar.getName()).lastModified();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
