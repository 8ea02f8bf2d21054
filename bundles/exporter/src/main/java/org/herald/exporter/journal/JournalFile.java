package org.herald.exporter.journal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.herald.api.InvalidInputException;

/**
 * One instrument's journal. Beside it lies an empty file for as long as an apply may be open, so that no start has to
 * read a long history. Only the holder of the instrument's lock may change either.
 */
record JournalFile(Path folder, String instrument) {
    static final String MARK = ".open";

    /** Ends a line that a crash cut short, which tells it from one that was damaged later. */
    private static final String TORN = " #torn";

    static String fileName(String instrument) {
        return URLEncoder.encode(instrument, StandardCharsets.UTF_8).replace("*", "%2A");
    }

    Path path() {
        return folder.resolve(fileName(instrument) + ".jsonl");
    }

    private Path mark() {
        return folder.resolve(fileName(instrument) + MARK);
    }

    boolean isMarked() {
        return Files.exists(mark());
    }

    /** Returns when the line, and the mark before it, would outlast a power cut. */
    void open(String line) throws IOException {
        Files.createDirectories(folder);
        new FileOutputStream(path().toFile(), true).close();
        if (!isMarked()) {
            Files.createFile(mark());
        }
        forceNames(folder);
        forceNames(folder.resolve(".."));
        append(line);
    }

    void unmark() throws IOException {
        Files.deleteIfExists(mark());
    }

    /** No channel is used, because one closes when its thread is interrupted. */
    void append(String line) throws IOException {
        boolean torn;
        try (RandomAccessFile file = new RandomAccessFile(path().toFile(), "r")) {
            file.seek(Math.max(0, file.length() - 1));
            int last = file.read();
            torn = last >= 0 && last != '\n';
        }
        try (FileOutputStream out = new FileOutputStream(path().toFile(), true)) {
            out.write(((torn ? TORN + "\n" : "") + line + "\n").getBytes(StandardCharsets.UTF_8));
            out.getFD().sync();
        }
    }

    /** Windows and some network file systems cannot do this. A failing disk shows when the file itself is forced. */
    private static void forceNames(Path directory) {
        try (FileChannel names = FileChannel.open(directory)) {
            names.force(true);
        } catch (IOException unsupported) {
            return;
        }
    }

    /** @throws InvalidInputException if it cannot be read, naming the line */
    Unsettled read() {
        Unsettled unsettled = new Unsettled();
        int number = 0;
        try (BufferedReader lines = new BufferedReader(new FileReader(path().toFile(), StandardCharsets.UTF_8));
                RandomAccessFile end = new RandomAccessFile(path().toFile(), "r")) {
            end.seek(Math.max(0, end.length() - 1));
            boolean endsTorn = end.read() != '\n';
            for (String line = lines.readLine(); line != null; ) {
                String next = lines.readLine();
                number++;
                take(number == 1 ? line.replace("\uFEFF", "") : line, next == null && endsTorn, unsettled);
                line = next;
            }
        } catch (IOException | InvalidInputException fault) {
            String reason = fault instanceof JsonProcessingException ? "it is not JSON" : fault.getMessage();
            throw new InvalidInputException(
                    "the journal " + path() + " cannot be read" + (number > 0 ? " at line " + number : "") + ": "
                            + reason,
                    fault);
        }
        return unsettled;
    }

    /** Nothing moves before its beginning is whole, and an apply without its end counts as unfinished. */
    private static void take(String line, boolean unterminated, Unsettled unsettled) throws IOException {
        boolean marked = line.endsWith(TORN);
        try {
            if (!line.isBlank()) {
                unsettled.add(JournalFormat.read(marked ? line.substring(0, line.length() - TORN.length()) : line));
            }
        } catch (IOException cutShort) {
            if (!marked && !unterminated) {
                throw cutShort;
            }
        }
    }
}
