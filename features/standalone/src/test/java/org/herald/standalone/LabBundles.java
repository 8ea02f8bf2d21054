package org.herald.standalone;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.herald.api.AtomicFiles;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.Constants;

/** Packs a test's class as a lab's bundle. */
final class LabBundles {
    private LabBundles() {}

    static void write(Path file, Class<? extends BundleActivator> activator) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "lab." + activator.getSimpleName());
        headers.putValue(Constants.BUNDLE_ACTIVATOR, activator.getName());
        headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "org.osgi.*,org.herald.api,org.herald.api.*");
        String entry = activator.getName().replace('.', '/') + ".class";
        AtomicFiles.write(file, out -> {
            try (JarOutputStream jar = new JarOutputStream(out, manifest);
                    InputStream code = activator.getResourceAsStream("/" + entry)) {
                jar.putNextEntry(new JarEntry(entry));
                code.transferTo(jar);
            }
        });
    }

    /** A bundle without code, whose one file is c.xml. */
    static void write(Path file, String name, Map<String, String> headers, String component) throws IOException {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", Constants.BUNDLE_MANIFESTVERSION, "2", Constants.BUNDLE_SYMBOLICNAME, name)
                .forEach(manifest.getMainAttributes()::putValue);
        headers.forEach(manifest.getMainAttributes()::putValue);
        AtomicFiles.write(file, out -> {
            try (JarOutputStream jar = new JarOutputStream(out, manifest)) {
                jar.putNextEntry(new JarEntry("c.xml"));
                jar.write(component.getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
