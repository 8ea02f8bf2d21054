package org.herald.optimizer.run;

import java.io.DataInputStream;
import java.io.DataOutputStream;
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
import org.herald.optimizer.problem.Wire;

/**
 * The contents of a checkpoint: the line {@code herald-checkpoint 1}, the components in order, and a CRC-32 of all that.
 *
 * @param name the request's, for messages
 * @param identity everything that decides the run's work
 */
record CheckpointFile(String name, byte[] identity, Map<String, byte[]> records) {
    private static final String MAGIC = "herald-checkpoint ";
    private static final String HEADER = MAGIC + "1\n";
    private static final int LONGEST_NAME = 200;
    private static final long LARGEST_BYTES = 1L << 28;

    static CheckpointFile read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String header = new String(in.readNBytes(HEADER.length()), StandardCharsets.US_ASCII);
            if (header.matches(MAGIC + "([2-9]\n|[1-9][0-9])")) {
                throw refusal(file, "was written in a newer format; resume it with the release that wrote it");
            }
            if (!header.equals(HEADER) || Files.size(file) > LARGEST_BYTES) {
                throw refusal(file, "is damaged, or is no Herald checkpoint");
            }
            byte[] body = in.readAllBytes();
            int length = body.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(body).getLong(length) != checksum(body, length)) {
                throw refusal(file, "is damaged");
            }
            return Wire.decode(body, CheckpointFile::readBody);
        }
    }

    static InvalidInputException refusal(Path file, String reason) {
        return new InvalidInputException(
                "checkpoint " + file + " " + reason + "; it was left as it is. Delete it to start afresh");
    }

    void write(Path file) throws IOException {
        byte[] body = Wire.encode(this, CheckpointFile::writeBody);
        AtomicFiles.write(file, out -> {
            out.write(HEADER.getBytes(StandardCharsets.US_ASCII));
            out.write(body);
            out.write(ByteBuffer.allocate(Long.BYTES)
                    .putLong(checksum(body, body.length))
                    .array());
        });
    }

    private static void writeBody(DataOutputStream out, CheckpointFile contents) throws IOException {
        out.writeUTF(contents.name.substring(0, Math.min(LONGEST_NAME, contents.name.length())));
        Wire.writeBytes(out, contents.identity);
        Wire.writeList(out, contents.records.entrySet(), (to, entry) -> {
            to.writeUTF(entry.getKey());
            Wire.writeBytes(to, entry.getValue());
        });
    }

    private static CheckpointFile readBody(DataInputStream in) throws IOException {
        CheckpointFile contents = new CheckpointFile(in.readUTF(), Wire.readBytes(in), new TreeMap<>());
        for (int left = in.readInt(); left > 0; left--) {
            contents.records.put(in.readUTF(), Wire.readBytes(in));
        }
        return contents;
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
