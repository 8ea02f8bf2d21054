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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Hands the config folder's files to Configuration Admin at once, so that a command never runs ahead of its settings. */
final class SettingsFiles {
    static final String EXTENSION = ".cfg";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(env:)?([^${}]+)}");

    private SettingsFiles() {}

    /** Of every file that sets anything. */
    static Map<Path, Hashtable<String, String>> read(Installation installation) throws IOException {
        Map<Path, Hashtable<String, String>> settings = new TreeMap<>();
        for (Path file : Installation.files(installation.config(), EXTENSION)) {
            Hashtable<String, String> values = read(file, installation);
            if (!values.isEmpty()) {
                settings.put(file, values);
            }
        }
        return settings;
    }

    /** @throws InvalidInputException if the file is malformed, or one of Herald's own bundles would not take it */
    static Hashtable<String, String> read(Path file, Installation installation) throws IOException {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(textOf(file)));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(file + ": write a backslash as \\\\, or use / in paths", e);
        }
        Hashtable<String, String> values = new Hashtable<>();
        properties
                .stringPropertyNames()
                .forEach(key -> values.put(
                        key,
                        filledIn(properties.getProperty(key), properties, file, 0)
                                .strip()));
        if (!values.isEmpty()) {
            SettingsCheck.require(file, values, installation);
        }
        return values;
    }

    /** As in Karaf, ${name} is another key or a system property, and ${env:NAME} a variable of the environment. */
    private static String filledIn(String value, Properties keys, Path file, int depth) {
        return PLACEHOLDER.matcher(value).replaceAll(match -> {
            String name = match.group(2);
            String text =
                    match.group(1) == null ? keys.getProperty(name, System.getProperty(name)) : System.getenv(name);
            if (depth > keys.size()) {
                throw new InvalidInputException(file + ": " + match.group() + " refers to itself");
            }
            return Matcher.quoteReplacement(text == null ? "" : filledIn(text, keys, file, depth + 1));
        });
    }

    /** A PID, or {@code FACTORY-name} or {@code FACTORY~name}. */
    static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.cfg$", "");
    }

    static Configuration configurationOf(Path file, BundleContext context) throws IOException {
        ConfigurationAdmin admin = context.getService(context.getServiceReference(ConfigurationAdmin.class));
        String[] name = nameOf(file).split("[-~]", 2);
        return name.length == 1
                ? admin.getConfiguration(name[0], "?")
                : admin.getFactoryConfiguration(name[0], name[1], "?");
    }

    /** A byte-order mark would otherwise become part of the first key, which would then be ignored. */
    private static String textOf(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }
}
