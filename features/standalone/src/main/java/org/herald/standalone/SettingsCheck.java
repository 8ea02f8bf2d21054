package org.herald.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.herald.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Holds the settings of Herald's own bundles against the types that those bundles declare. Left to Declarative Services,
 * a misspelt key would be ignored and a malformed number logged, and the command would run on with the default.
 */
final class SettingsCheck {
    private static final String OWN = "org.herald.";

    private SettingsCheck() {}

    /** One key of a Metatype description. */
    private record Declared(
            String type, @Nullable String min, @Nullable String max) {}

    static void require(Path path, Map<String, String> values, Installation installation) throws IOException {
        String name = SettingsFiles.nameOf(path);
        if (!name.startsWith(OWN)) {
            return;
        }
        String part = name.substring(OWN.length()).split("[-~.]", 2)[0];
        Optional<Path> jar = Stream.of(installation.lib(), installation.part(part))
                .map(folder -> folder.resolve("herald-" + part + ".jar"))
                .filter(Files::exists)
                .findFirst();
        if (jar.isEmpty()) {
            return;
        }
        Map<String, Declared> types = declaredTypes(jar.get());
        String file = path + ": ";
        values.forEach((key, value) -> {
            // Keys with a dot, such as service.ranking, are the framework's.
            if (!types.containsKey(key) && (!key.contains(".") || key.startsWith("herald."))) {
                throw new InvalidInputException(
                        file + "unknown key " + key + "; choose from " + String.join(", ", types.keySet()));
            }
            Declared declared = types.getOrDefault(key, new Declared("String", null, null));
            faultOf(value, declared.type())
                    .or(() -> rangeFaultOf(value, declared))
                    .ifPresent(wanted -> {
                        throw new InvalidInputException(file + key + " must be " + wanted + "; got \"" + value + "\"");
                    });
        });
    }

    private static Optional<String> faultOf(String value, String type) {
        return switch (type) {
            case "Integer" -> unless(value.matches("-?\\d{1,9}"), "a whole number of up to nine digits");
            case "Long" -> unless(value.matches("-?\\d{1,18}"), "a whole number");
            case "Double" ->
                unless(value.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"), "a number, with a decimal point");
            case "Boolean" -> unless(value.matches("(?i)true|false"), "true or false");
            default -> Optional.empty();
        };
    }

    private static Optional<String> rangeFaultOf(String value, Declared declared) {
        if (!List.of("Integer", "Long", "Double").contains(declared.type())) {
            return Optional.empty();
        }
        double number = Double.parseDouble(value);
        String min = declared.min();
        String max = declared.max();
        return unless(min == null || number >= Double.parseDouble(min), "at least " + min)
                .or(() -> unless(max == null || number <= Double.parseDouble(max), "at most " + max));
    }

    private static Optional<String> unless(boolean fits, String wanted) {
        return fits ? Optional.empty() : Optional.of(wanted);
    }

    /** From the bundle's Metatype descriptions. A list is taken as text. */
    private static Map<String, Declared> declaredTypes(Path bundle) throws IOException {
        Map<String, Declared> types = new TreeMap<>();
        try (ZipFile jar = new ZipFile(bundle.toFile())) {
            for (ZipEntry entry : jar.stream()
                    .filter(each -> each.getName().startsWith("OSGI-INF/metatype/") && !each.isDirectory())
                    .toList()) {
                XMLStreamReader xml =
                        XMLInputFactory.newDefaultFactory().createXMLStreamReader(jar.getInputStream(entry));
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamReader.START_ELEMENT
                            && xml.getLocalName().equals("AD")) {
                        boolean single = xml.getAttributeValue(null, "cardinality") == null;
                        types.put(
                                xml.getAttributeValue(null, "id"),
                                new Declared(
                                        single ? xml.getAttributeValue(null, "type") : "String",
                                        xml.getAttributeValue(null, "min"),
                                        xml.getAttributeValue(null, "max")));
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(bundle + " is damaged", e);
        }
        return types;
    }
}
