package org.herald.documents.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.herald.api.documents.DocumentLimits;

/** The one place where bytes become text. */
public final class TextFiles {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final int SAMPLE_BYTES = 512;

    private TextFiles() {}

    /** The file's text with LF line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252. */
    public static String read(Path file) {
        return decode(bytes(file), file.toString());
    }

    public static byte[] bytes(Path file) {
        String origin = file.toString();
        if (Files.isDirectory(file)) {
            throw new LocatedException(origin, 0, "this is a folder; name a file in it");
        }
        // A pipe or a device has no size to ask for, so the read itself is bounded.
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(DocumentLimits.FILE_BYTES + 1);
            if (bytes.length > DocumentLimits.FILE_BYTES) {
                throw new LocatedException(
                        origin, 0, "the file is larger than the limit of " + (DocumentLimits.FILE_BYTES >> 20) + " MB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new LocatedException(origin, 0, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new LocatedException(origin, 0, "you have no permission to read this file");
        } catch (IOException e) {
            throw new LocatedException(origin, 0, "the file cannot be read: " + e.getMessage());
        }
    }

    public static String decode(byte[] bytes, String origin) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') >= 0 && !isValid(bytes, charset)) {
            if (!charset.equals(StandardCharsets.UTF_8) || !looksWestern(text)) {
                throw new LocatedException(
                        origin,
                        lineAt(text, text.indexOf('\uFFFD')),
                        "this is not valid " + charset + "; save the file again as UTF-8");
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf(0) >= 0) {
            throw new LocatedException(origin, 0, "this is not a text file; save it as YAML, JSON or plain text");
        }
        return tidy(text);
    }

    /**
     * Whether bytes that are not UTF-8 may be Windows-1252, judged by their failed decoding. Text in which some of them
     * did decode is damaged UTF-8, and whole words of them are in another code page.
     */
    private static boolean looksWestern(String misread) {
        return misread.chars().allMatch(c -> c < 0x80 || c == '\uFFFD') && !misread.contains("\uFFFD".repeat(4));
    }

    /** Drops what editors add around the content: byte-order marks, carriage returns, DOS's end-of-file mark, and Markdown's fences. */
    static String tidy(String text) {
        String body = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        if (body.startsWith("```")) {
            body = body.replaceAll("(?m)^```\\w*$", "");
        }
        return body.endsWith("\u001A") ? body.substring(0, body.length() - 1) : body;
    }

    static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Without a mark, the wide encodings show in the zero bytes beside ASCII characters. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || (start != 0 && (start & 0x00FFFFFF) == 0)) {
            return UTF_32LE;
        }
        if (start == 0x0000FEFF || (start > 0 && start < 0x80)) {
            return UTF_32BE;
        }
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (start >>> 16 == 0xFFFE || zeros[1] > sample / 4) {
            return StandardCharsets.UTF_16LE;
        }
        return start >>> 16 == 0xFEFF || zeros[0] > sample / 4 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
