package org.herald.optimizer.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;

/**
 * The contents of a checkpoint: the line {@code herald-checkpoint 2}, the name, the settings, the records, and a CRC-32
 * of all but that line. Format 1 has one block in place of the settings, and records without a version.
 *
 * @param name the request's, for messages
 * @param settings see {@link RunIdentity#settings}; for format 1, its block under {@link #FORMAT_ONE_IDENTITY}
 */
record CheckpointFile(String name, Map<String, byte[]> settings, Map<String, SavedRecord> records) {
    static final String FORMAT_ONE_IDENTITY = "identity of format 1";

    private static final String MAGIC = "herald-checkpoint ";
    private static final String HEADER = MAGIC + Encoder.VERSION + "\n";
    private static final int LONGEST_NAME = 200;

    /** Finished work, in the version of the release that did it. */
    record SavedRecord(int version, byte[] bytes) {}

    static CheckpointFile read(Path file, long largestBytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String header = new String(in.readNBytes(HEADER.length()), StandardCharsets.US_ASCII);
            if (!header.matches(MAGIC + "[1-9][0-9\n]") || Files.size(file) > largestBytes) {
                throw refusal(file, "is damaged, or is no Herald checkpoint");
            }
            int version = Integer.parseInt(header.substring(MAGIC.length()).trim());
            if (version > Encoder.VERSION) {
                throw refusal(file, "was written in a newer format; resume it with the release that wrote it");
            }
            byte[] body = in.readAllBytes();
            int length = body.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(body).getLong(length) != checksum(body, length)) {
                throw refusal(file, "is damaged");
            }
            return new Decoder(body, version).decode(CheckpointFile::readBody);
        }
    }

    static InvalidInputException refusal(Path file, String reason) {
        return new InvalidInputException(
                "checkpoint " + file + " " + reason + "; it was left as it is. Delete it to start afresh");
    }

    /** At least the size of the file, worked out without encoding it. */
    long bytesAtMost() {
        // A character takes up to three bytes, and an entry's lengths and version take ten.
        long bytes = HEADER.length() + 3L * LONGEST_NAME + 4 * Long.BYTES;
        for (Map.Entry<String, byte[]> setting : settings.entrySet()) {
            bytes += 3L * setting.getKey().length() + 10 + setting.getValue().length;
        }
        for (Map.Entry<String, SavedRecord> saved : records.entrySet()) {
            bytes += 3L * saved.getKey().length() + 10 + saved.getValue().bytes().length;
        }
        return bytes;
    }

    void write(Path file) throws IOException {
        byte[] body = Encoder.encode(this, CheckpointFile::writeBody);
        AtomicFiles.write(file, out -> {
            out.write(HEADER.getBytes(StandardCharsets.US_ASCII));
            out.write(body);
            out.write(ByteBuffer.allocate(Long.BYTES)
                    .putLong(checksum(body, body.length))
                    .array());
        });
    }

    private static void writeBody(Encoder out, CheckpointFile contents) throws IOException {
        out.writeUTF(contents.name.substring(0, Math.min(LONGEST_NAME, contents.name.length())));
        out.writeList(new TreeMap<>(contents.settings).entrySet(), (to, setting) -> {
            to.writeUTF(setting.getKey());
            to.writeBlock(setting.getValue());
        });
        out.writeList(contents.records.entrySet(), (to, saved) -> {
            to.writeUTF(saved.getKey());
            to.writeInt(saved.getValue().version());
            to.writeBlock(saved.getValue().bytes());
        });
    }

    private static CheckpointFile readBody(Decoder in) throws IOException {
        CheckpointFile contents = new CheckpointFile(in.readUTF(), new TreeMap<>(), new TreeMap<>());
        boolean first = in.version() == 1;
        for (int left = first ? 1 : in.readInt(); left > 0; left--) {
            contents.settings.put(first ? FORMAT_ONE_IDENTITY : in.readUTF(), in.readBlock());
        }
        for (int left = in.readInt(); left > 0; left--) {
            contents.records.put(in.readUTF(), new SavedRecord(first ? 1 : in.readInt(), in.readBlock()));
        }
        return contents;
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
