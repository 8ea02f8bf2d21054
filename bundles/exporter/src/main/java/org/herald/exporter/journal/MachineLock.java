package org.herald.exporter.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * One instrument's lock among all processes of this machine, whichever user, installation or journal they have. The
 * system releases it when its process dies. The file stays, since deleting it would let two processes hold one each.
 */
final class MachineLock implements Closeable {
    private final FileChannel file;

    /** Closing any of a process's channels to a file drops that process's lock, so keep only one at a time. */
    MachineLock(Path folder, String instrument) throws IOException {
        Path path = folder.resolve("herald-instrument-" + JournalFile.fileName(instrument) + ".lock");
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            create(path);
        }
        file = FileChannel.open(path, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    private static void create(Path path) throws IOException {
        if (path.toFile().createNewFile()) {
            // Other users must be able to lock it. Nothing is ever written to it or read from it.
            path.toFile().setWritable(true, false);
        }
    }

    boolean tryLock() throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherFrameworkInThisProcess) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
