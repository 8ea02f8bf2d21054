package org.herald.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.herald.api.AtomicFiles;
import org.herald.api.Herald;
import org.herald.api.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a Maven project for a lab's own module, which builds anywhere.")
final class ModuleCommand implements Action {
    private static final String KEYWORDS =
            "abstract assert boolean break byte case catch char class const continue default do"
                    + " double else enum extends false final finally float for goto if implements import instanceof int interface"
                    + " long native new null package private protected public return short static strictfp super switch"
                    + " synchronized this throw throws transient true try void volatile while";

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "PACKAGE",
            description = "The Java package and the bundle's name; by default org.lab and the folder's name.")
    @Nullable
    String name;

    @Override
    public int run(Session session) throws IOException {
        Path kit = Path.of(System.getProperty("herald.kit", "kit"));
        if (!Files.isDirectory(kit.resolve("template"))) {
            throw new IllegalStateException("this host has no module kit; use ./herald or the standalone archive");
        }
        String module = name == null ? defaultName() : name;
        if (!module.matches("[a-z][a-z0-9_]{0,60}(\\.[a-z][a-z0-9_]{0,60}){1,9}")
                || module.matches("(java|org\\.herald)(\\..*)?")
                || Stream.of(module.split("\\.")).anyMatch(List.of(KEYWORDS.split(" "))::contains)) {
            throw new InvalidInputException(
                    "--name takes a Java package of your own in lower case, such as org.lab.source; got " + module);
        }
        String[] present = folder.toAbsolutePath().toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new InvalidInputException(
                    folder + " is not an empty folder, and nothing in it was changed; name a new one");
        }
        for (Path file : filesIn(kit.resolve("template"))) {
            String text = Files.readString(file).replace("@MODULE@", module).replace("@VERSION@", Herald.version());
            AtomicFiles.write(folder.resolve(placeOf(String.valueOf(file.getFileName()), module)), text);
        }
        for (Path file : filesIn(kit.resolve("repository"))) {
            copyWithChecksum(file, folder.resolve(kit.relativize(file)));
        }
        session.answer("Wrote the module " + module + " to " + folder
                + ". Build it there with \"mvn package\", and copy target/" + module
                + ".jar into the deploy folder of a running \"herald host\".\n");
        return ExitStatus.DONE;
    }

    private String defaultName() {
        String last = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return "org.lab."
                + (last.matches("[a-z].*") && !List.of(KEYWORDS.split(" ")).contains(last) ? last : "module" + last);
    }

    private static String placeOf(String file, String module) {
        if (!file.endsWith(".java")) {
            return file;
        }
        return (file.endsWith("Test.java") ? "src/test/java/" : "src/main/java/") + module.replace('.', '/') + "/"
                + file;
    }

    /** Maven warns of a file without one. */
    private static void copyWithChecksum(Path file, Path copy) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        AtomicFiles.write(copy, out -> out.write(bytes));
        try {
            AtomicFiles.write(
                    copy.resolveSibling(copy.getFileName() + ".sha1"),
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-1", impossible);
        }
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
