package org.herald.standalone;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.herald.api.InvalidInputException;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Hands the config folder's files to Configuration Admin at once, so that a command never runs ahead of its settings. */
final class SettingsFiles {
    private static final String EXTENSION = ".cfg";

    private SettingsFiles() {}

    /** By the file's name without its extension: a PID, or {@code FACTORY-name} or {@code FACTORY~name}. */
    static Map<String, Hashtable<String, String>> read(Installation installation) throws IOException {
        Map<String, Hashtable<String, String>> settings = new TreeMap<>();
        for (Path file : Installation.files(installation.config(), EXTENSION)) {
            Properties properties = new Properties();
            try {
                properties.load(new StringReader(textOf(file)));
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException(file + ": write a backslash as \\\\, or use / in paths", e);
            }
            Hashtable<String, String> values = new Hashtable<>();
            properties
                    .stringPropertyNames()
                    .forEach(key -> values.put(key, properties.getProperty(key).strip()));
            String name = String.valueOf(file.getFileName()).replaceFirst("\\.cfg$", "");
            if (!values.isEmpty()) {
                SettingsCheck.require(name, values, installation);
                settings.put(name, values);
            }
        }
        return settings;
    }

    static void apply(Map<String, Hashtable<String, String>> settings, BundleContext context) throws IOException {
        ConfigurationAdmin admin = context.getService(context.getServiceReference(ConfigurationAdmin.class));
        for (Map.Entry<String, Hashtable<String, String>> file : settings.entrySet()) {
            String[] name = file.getKey().split("[-~]", 2);
            Configuration configuration = name.length == 1
                    ? admin.getConfiguration(name[0], "?")
                    : admin.getFactoryConfiguration(name[0], name[1], "?");
            configuration.update(file.getValue());
        }
    }

    /** A byte-order mark would otherwise become part of the first key, which would then be ignored. */
    private static String textOf(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }
}
