package org.herald.exporter.journal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.hardware.ChannelKind;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Unit;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.ChannelReport;

/** The journal's lines, each one JSON object. docs/hardware.md describes them. */
final class JournalFormat {
    static final int FORMAT = 1;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JournalFormat() {}

    /** A line, as far as recovery needs it. */
    sealed interface Entry {}

    record Begin(String id, String time, String who, String design, String profile, List<Change> changes)
            implements Entry {}

    record End(String id, ApplyOutcome outcome) implements Entry {}

    record Keep() implements Entry {}

    private interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    static String begin(String id, String instrument, Purpose purpose, List<Change> changes) throws IOException {
        return line("begin", json -> {
            json.writeStringField("id", id);
            writeAuthor(instrument, purpose.caller(), json);
            json.writeStringField("action", purpose.action());
            json.writeObjectFieldStart("design");
            for (Map.Entry<String, String> fact : purpose.design().entrySet()) {
                json.writeStringField(fact.getKey(), fact.getValue());
            }
            json.writeEndObject();
            json.writeArrayFieldStart("channels");
            for (Change change : changes) {
                Setpoint setpoint = change.setpoint();
                json.writeStartObject();
                json.writeStringField("channel", setpoint.channel());
                json.writeNumberField("old", change.before());
                json.writeNumberField("new", setpoint.value());
                json.writeStringField("unit", setpoint.unit().symbol());
                json.writeNumberField("step", setpoint.step());
                json.writeStringField("kind", Keyword.of(setpoint.kind()));
                json.writeStringField("role", setpoint.role());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    static String end(String id, ApplyReport report) throws IOException {
        return line("end", json -> {
            json.writeStringField("id", id);
            json.writeStringField("outcome", Keyword.of(report.outcome()));
            json.writeStringField("message", report.message());
            json.writeArrayFieldStart("channels");
            for (ChannelReport channel : report.channels()) {
                json.writeStartObject();
                json.writeStringField("channel", channel.setpoint().channel());
                json.writeStringField("state", Keyword.of(channel.state()));
                if (channel.readback() != null) {
                    json.writeNumberField("readback", channel.readback());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    static String keep(String instrument, String caller) throws IOException {
        return line("keep", json -> writeAuthor(instrument, caller, json));
    }

    private static void writeAuthor(String instrument, String caller, JsonGenerator json) throws IOException {
        json.writeStringField("instrument", instrument);
        json.writeStringField("user", System.getProperty("user.name"));
        json.writeNumberField("process", ProcessHandle.current().pid());
        json.writeStringField("caller", caller);
    }

    private static String line(String entry, Members members) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(line)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("entry", entry);
            json.writeStringField(
                    "time", Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
            members.write(json);
            json.writeEndObject();
        }
        return line.toString();
    }

    /**
     * @throws IOException if the line is no whole JSON value
     * @throws InvalidInputException if it is one, but no entry of this format
     */
    static Entry read(String line) throws IOException {
        Node entry;
        try (JsonParser json = JSON.createParser(line)) {
            json.nextToken();
            entry = Node.read(json);
            if (json.nextToken() != null) {
                throw new InvalidInputException("it holds more than one entry");
            }
        }
        if (entry.number("format") != FORMAT) {
            throw new InvalidInputException("this release reads format " + FORMAT + ", not " + entry.text("format")
                    + "; use the release of Herald that wrote it");
        }
        return switch (entry.text("entry")) {
            case "begin" ->
                new Begin(
                        entry.text("id"),
                        entry.text("time"),
                        entry.text("user") + " (" + entry.text("caller") + ", process " + entry.text("process") + ")",
                        entry.get("design").text("name"),
                        entry.get("design").text("profile"),
                        entry.get("channels").items().stream()
                                .map(JournalFormat::change)
                                .toList());
            case "end" -> new End(entry.text("id"), entry.choice("outcome", ApplyOutcome.values(), Keyword::of));
            case "keep" -> new Keep();
            default -> throw new InvalidInputException("there is no entry '" + entry.text("entry") + "'");
        };
    }

    private static Change change(Node channel) {
        double value = channel.number("new");
        return new Change(
                new Setpoint(
                        channel.text("channel"),
                        channel.text("role"),
                        channel.choice("unit", Unit.values(), Unit::symbol),
                        value,
                        value,
                        0,
                        channel.number("step"),
                        channel.choice("kind", ChannelKind.values(), Keyword::of)),
                channel.number("old"));
    }

    /** A JSON value; the parts that its type does not have are empty. */
    private record Node(String text, boolean isNumber, Map<String, Node> members, List<Node> items) {
        static Node read(JsonParser json) throws IOException {
            JsonToken token = json.currentToken();
            if (token == null) {
                throw new EOFException("a value is missing");
            }
            Node node = new Node(
                    token.isScalarValue() ? json.getText() : "", token.isNumeric(), new HashMap<>(), new ArrayList<>());
            while (token == JsonToken.START_OBJECT && json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                json.nextToken();
                node.members.put(key, read(json));
            }
            while (token == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
                node.items.add(read(json));
            }
            return node;
        }

        Node get(String key) {
            Node member = members.get(key);
            if (member == null) {
                throw new InvalidInputException("the key " + key + " is missing");
            }
            return member;
        }

        String text(String key) {
            return get(key).text;
        }

        double number(String key) {
            if (!get(key).isNumber) {
                throw new InvalidInputException(key + " is no number");
            }
            return Double.parseDouble(text(key));
        }

        <T> T choice(String key, T[] choices, Function<T, String> word) {
            return Stream.of(choices)
                    .filter(choice -> word.apply(choice).equals(text(key)))
                    .findAny()
                    .orElseThrow(() -> new InvalidInputException("there is no " + key + " '" + text(key) + "'"));
        }
    }
}
