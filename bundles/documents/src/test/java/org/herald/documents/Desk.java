package org.herald.documents;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.documents.Documents;
import org.junit.jupiter.api.function.Executable;

/** A folder to write files into and read them from. */
record Desk(Path folder) {
    static final Path SAMPLES = Path.of("src/test/resources/format-1");
    static final Documents DOCUMENTS = new FileDocuments(new ProfileFolder(SAMPLES));

    Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    DesignRequest request(String text) {
        return DOCUMENTS.readRequest(file("r.yaml", text));
    }

    ComplexMatrix matrix(String text) {
        return DOCUMENTS.readMatrix(file("m.txt", text));
    }

    static String sample(String name) {
        try {
            return Files.readString(SAMPLES.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertRefused(String expected, Executable reading) {
        String message = assertThrows(InvalidInputException.class, reading).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
