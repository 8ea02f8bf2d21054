package org.herald.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.documents.syntax.Spelling;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The profiles in a folder, each known by its file's name. Every call reads the folder anew. */
@Component(configurationPid = "org.herald.documents")
@Designate(ocd = ProfileFolder.Settings.class)
public final class ProfileFolder implements HardwareProfiles {
    private static final String EXTENSION = "(?i)\\.(ya?ml|json)$";

    private volatile Path folder;

    /** The settings of the documents bundle. */
    @ObjectClassDefinition(name = "Herald documents")
    public @interface Settings {
        @AttributeDefinition(
                name = "Profile folder",
                description = "Holds the hardware profiles. A relative path starts in the host's configuration folder.")
        String profileFolder() default "hardware";
    }

    @Activate
    public ProfileFolder(Settings settings) {
        this(folderOf(settings));
    }

    public ProfileFolder(Path folder) {
        this.folder = folder;
    }

    @Modified
    void modified(Settings settings) {
        folder = folderOf(settings);
    }

    private static Path folderOf(Settings settings) {
        String configuration = System.getProperty("herald.config", System.getProperty("karaf.etc", "config"));
        return Path.of(configuration).resolve(settings.profileFolder().strip());
    }

    @Override
    public List<String> names() {
        return files().stream().map(ProfileFolder::nameOf).distinct().sorted().toList();
    }

    @Override
    public HardwareProfile named(String name) {
        List<Path> matches =
                files().stream().filter(file -> nameOf(file).equals(name)).toList();
        if (matches.size() > 1) {
            throw new InvalidInputException("two files hold the profile " + name + ": " + matches.get(0) + " and "
                    + matches.get(1) + "; keep one");
        }
        if (matches.isEmpty()) {
            List<String> names = names();
            throw new InvalidInputException("there is no profile " + Spelling.quote(name) + " in " + folder
                    + (names.isEmpty() ? ", nor any other" : "; " + Spelling.advice(name, names)));
        }
        return ProfileFormat.readFile(matches.get(0));
    }

    static boolean isFileName(String name) {
        return !name.replaceFirst(EXTENSION, "").equals(name);
    }

    private List<Path> files() {
        Path current = folder;
        if (!Files.isDirectory(current)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(current)) {
            return files.filter(
                            file -> isFileName(file.toString()) && !nameOf(file).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InvalidInputException("the profile folder " + current + " cannot be read", e);
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst(EXTENSION, "");
    }
}
