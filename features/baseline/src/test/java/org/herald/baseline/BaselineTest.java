package org.herald.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the exported packages against those of every release. */
class BaselineTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final File FIRST_API = RELEASES.resolve("1.0.0/api.jar").toFile();

    static Stream<Path> releasedBundles() throws IOException {
        return Files.walk(RELEASES).filter(file -> file.toString().endsWith(".jar"));
    }

    @ParameterizedTest
    @MethodSource("releasedBundles")
    void keepsWhatWasReleased(Path released) throws Exception {
        String bundle = released.getFileName().toString().replace(".jar", "");
        try (Jar newer = new Jar(new File("../../bundles/" + bundle + "/target/classes"));
                Jar older = new Jar(released.toFile())) {
            assertEquals("", faults(newer, older), "since " + released);
        }
    }

    @Test
    void noticesARemovedTypeAndAnAdditionWithoutANewVersion() throws Exception {
        try (Jar whole = new Jar(FIRST_API);
                Jar cut = new Jar(FIRST_API)) {
            cut.remove("org/herald/api/export/ExportService.class");

            String removal = faults(cut, whole);
            String addition = faults(whole, cut);

            assertTrue(removal.contains("breaks released code") && removal.contains("ExportService"), removal);
            assertTrue(addition.startsWith("org.herald.api.export needs @Version(\"1.1.0\")"), addition);
        }
    }

    /** Stricter than bnd, which lets a new major version excuse a break. */
    private static String faults(Jar newer, Jar older) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor()) {
            for (Baseline.Info change : new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
                if (breaks(change.packageDiff)) {
                    faults.add(change.packageName + " breaks released code:");
                    describe(change.packageDiff, "  ", faults);
                } else if (change.packageDiff.getDelta() != Delta.ADDED
                        && change.newerVersion.getMajor() != change.olderVersion.getMajor()) {
                    faults.add(change.packageName + " has a major version that released bundles do not import");
                } else if (change.mismatch) {
                    faults.add(change.packageName + " needs @Version(\"" + change.suggestedVersion + "\")");
                }
            }
        }
        return String.join("\n", faults);
    }

    private static boolean breaks(Diff diff) {
        return diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED;
    }

    private static void describe(Diff diff, String indent, List<String> lines) {
        for (Diff child : diff.getChildren()) {
            if (breaks(child) || child.getDelta() == Delta.ADDED) {
                lines.add(indent + child.getDelta() + " " + child.getType() + " " + child.getName());
                if (child.getDelta() == Delta.MAJOR) {
                    describe(child, indent + "  ", lines);
                }
            }
        }
    }
}
