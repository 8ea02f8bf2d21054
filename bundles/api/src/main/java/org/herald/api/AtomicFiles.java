package org.herald.api;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes files so that a reader, or a crash, finds the whole old content or the whole new one. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Produces a file's bytes. */
    @ConsumerType
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Creates missing folders, writes a temporary file beside the destination, forces it to disk and renames it. A file
     * that exists keeps its permissions, and a symbolic link keeps pointing at it. A device or a pipe cannot be
     * replaced, so it is written in place. Works on an interrupted thread too.
     */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder");
        }
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path destination = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNull(destination.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not createTempFile, whose files only their owner may read.
        long unique = ThreadLocalRandom.current().nextLong();
        Path temporary = Files.createFile(folder.resolve(".herald-" + Long.toHexString(unique) + ".tmp"));
        try {
            fill(temporary, content);
            if (exists && Files.getFileAttributeView(destination, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(destination));
            }
            Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        // A stream, because a channel closes when its thread is interrupted.
        try (FileOutputStream stream = new FileOutputStream(file.toFile())) {
            OutputStream out = new BufferedOutputStream(stream) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            stream.getFD().sync();
        }
    }
}
