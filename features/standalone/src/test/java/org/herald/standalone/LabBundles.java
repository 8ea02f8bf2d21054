package org.herald.standalone;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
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
        headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "org.osgi.*,org.herald.api.*");
        String entry = activator.getName().replace('.', '/') + ".class";
        AtomicFiles.write(file, out -> {
            try (JarOutputStream jar = new JarOutputStream(out, manifest);
                    InputStream code = activator.getResourceAsStream("/" + entry)) {
                jar.putNextEntry(new JarEntry(entry));
                code.transferTo(jar);
            }
        });
    }
}
