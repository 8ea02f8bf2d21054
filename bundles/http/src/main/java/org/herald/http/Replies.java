package org.herald.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.servlet.http.HttpServletResponse;
import org.herald.api.Keyword;

/** Writes one response. */
record Replies(HttpServletResponse response) {
    static final String JSON = "application/json";

    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int LONGEST_WARNING = 1_000;
    private static final int MOST_WARNINGS = 4;

    void text(String text, String type) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        begin(HttpServletResponse.SC_OK, type);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    void document(Exports.Document document) throws IOException {
        document.warnings().stream()
                .limit(MOST_WARNINGS)
                .map(text -> text.replaceAll("[^ -~]", "?"))
                .forEach(text -> response.addHeader(
                        "Herald-Warning", text.substring(0, Math.min(text.length(), LONGEST_WARNING))));
        text(document.text(), document.contentType());
    }

    void refusal(int status, String message) throws IOException {
        if (status == Refusal.UNAUTHORIZED) {
            response.setHeader("WWW-Authenticate", "Bearer");
        } else if (status == Refusal.BUSY) {
            response.setHeader("Retry-After", "1");
        }
        try (JsonGenerator json = json(status)) {
            json.writeStartObject();
            json.writeStringField("error", message);
            json.writeEndObject();
        }
    }

    void job(int status, Job job) throws IOException {
        try (JsonGenerator json = json(status)) {
            write(job, true, json);
        }
    }

    void jobs(List<Job> jobs, boolean withResults) throws IOException {
        try (JsonGenerator json = json(HttpServletResponse.SC_OK)) {
            json.writeStartArray();
            for (Job job : jobs) {
                write(job, withResults, json);
            }
            json.writeEndArray();
        }
    }

    private static void write(Job job, boolean withResult, JsonGenerator json) throws IOException {
        Job.State state = job.state();
        json.writeStartObject();
        json.writeStringField("id", job.id);
        json.writeStringField("kind", Keyword.of(job.route));
        json.writeStringField("status", Keyword.of(state.status()));
        json.writeObjectFieldStart("progress");
        json.writeStringField("stage", state.progress().stage());
        json.writeNumberField("done", state.progress().done());
        json.writeNumberField("total", state.progress().total());
        json.writeEndObject();
        json.writeBooleanField("stopped", state.stopped());
        json.writeFieldName("notices");
        json.writeArray(
                state.notices().toArray(String[]::new), 0, state.notices().size());
        Answer answer = state.answer();
        if (answer != null) {
            json.writeNumberField("exitStatus", answer.exitStatus());
            if (answer.exitStatus() != Answer.DONE) {
                json.writeStringField("error", answer.error());
            }
            if (withResult && !answer.text().isEmpty()) {
                json.writeFieldName("result");
                json.writeRawValue(answer.text());
            }
        }
        json.writeEndObject();
    }

    private JsonGenerator json(int status) throws IOException {
        begin(status, JSON);
        // Through a writer, which replaces a lone surrogate in a user's text where Jackson's own encoder would throw.
        return FACTORY.createGenerator(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
    }

    private void begin(int status, String type) {
        response.setStatus(status);
        response.setContentType(type.equals(JSON) ? type : type + ";charset=utf-8");
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
    }
}
