package org.herald.standalone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** Tells a bundle from any other file that ends in .jar. */
final class BundleJars {
    private BundleJars() {}

    /** One line for the user; empty for a bundle. */
    static Optional<String> faultOf(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null
                    ? Optional.empty()
                    : Optional.of(file + " is skipped: it is no OSGi bundle, since it has no Bundle-SymbolicName");
        } catch (IOException e) {
            return Optional.of(file + " is skipped: it cannot be read as a jar");
        }
    }
}
