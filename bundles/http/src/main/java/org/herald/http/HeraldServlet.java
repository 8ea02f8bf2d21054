package org.herald.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.documents.DocumentLimits;

/** Admits a call, finds its route, and turns whatever goes wrong into a status and a message. */
final class HeraldServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    /** Calls that may wait for a job at once. Further ones are answered at once, so waiting cannot use up the server. */
    private static final int MOST_WAITING = 32;

    private static final Duration ACCEPTANCE = Duration.ofSeconds(1);
    private static final Duration STOPPING = Duration.ofSeconds(10);

    /** What the routes call. */
    record Parts(Jobs jobs, Searches searches, CommandCalls calls, Exports exports) {}

    private interface Wait {
        void run() throws InterruptedException;
    }

    private final transient Access access;
    private final transient Limits limits;
    private final transient Parts parts;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    HeraldServlet(Access access, Limits limits, Parts parts) {
        this.access = access;
        this.limits = limits;
        this.parts = parts;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Replies replies = new Replies(response);
        String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
        try {
            Access.Caller caller = access.admit(request.getHeader("Authorization"), request.getRemoteAddr());
            answer(Route.of(request.getMethod(), path), path, caller, request, replies);
        } catch (Refusal refusal) {
            if (refusal.status() == Refusal.WRONG_METHOD) {
                response.setHeader("Allow", Route.methodsAt(path));
            }
            refuse(refusal.status(), String.valueOf(refusal.getMessage()), request, replies);
        } catch (InterruptedException | ServiceStoppedException stopping) {
            refuse(Refusal.STOPPING, "the service is stopping", request, replies);
        } catch (RuntimeException | OutOfMemoryError failure) {
            Answer answer = Answer.of(failure);
            refuse(
                    answer.exitStatus() == Answer.BAD_INPUT ? Refusal.BAD_REQUEST : Refusal.BROKEN,
                    answer.error(),
                    request,
                    replies);
        } catch (IOException clientGone) {
            response.setStatus(Refusal.BAD_REQUEST);
        }
    }

    /** A client that is still sending would see a broken connection in place of the refusal, so its body is read and dropped. */
    private static void refuse(int status, String message, HttpServletRequest request, Replies replies) {
        try {
            if (request.getHeader("Expect") == null && request.getContentLengthLong() <= DocumentLimits.FILE_BYTES) {
                InputStream body = request.getInputStream();
                byte[] scrap = new byte[8_192];
                long dropped = 0;
                for (int read = 0; read >= 0 && dropped <= DocumentLimits.FILE_BYTES; read = body.read(scrap)) {
                    dropped += read;
                }
            }
            replies.refusal(status, message);
        } catch (IOException clientGone) {
            replies.response().setStatus(status);
        }
    }

    private void answer(Route route, String path, Access.Caller caller, HttpServletRequest request, Replies replies)
            throws IOException, InterruptedException {
        Query query = new Query(request.getQueryString(), route);
        if (query.flag("write", false)) {
            caller.requireWrite();
        }
        Duration patience = query.patience(route == Route.STOP ? STOPPING : Duration.ZERO);
        switch (route) {
            case DESIGN, SWEEP, FRONT, TOLERANCE ->
                submit(parts.searches().order(route, query, body(request)), patience, request, replies);
            case SIMULATION, OUTCOMES, APPLY, RESTORE ->
                submit(parts.calls().order(route, query, body(request), caller), patience, request, replies);
            case EXPORT -> replies.document(parts.exports().of(body(request), format(query), query));
            case JOBS -> replies.jobs(parts.jobs().all(), query.flag("results", true));
            case JOB, STOP -> {
                Job job = parts.jobs().find(route.jobIn(path));
                if (route == Route.STOP) {
                    if (job.writes) {
                        caller.requireWrite();
                    }
                    parts.jobs().stop(job);
                }
                ifRoom(() -> job.awaitEnd(patience));
                replies.job(HttpServletResponse.SC_OK, job);
            }
            case JOB_EXPORT, JOB_REPORT ->
                replies.document(parts.exports()
                        .of(
                                parts.jobs().find(route.jobIn(path)),
                                route == Route.JOB_REPORT ? "html" : format(query),
                                query));
            case STATUS -> {
                Answer status = parts.calls().status();
                if (status.exitStatus() != Answer.DONE) {
                    throw new Refusal(Refusal.BROKEN, status.error());
                }
                replies.text(status.text(), Replies.JSON);
            }
            case OPENAPI -> replies.text(openApi(), Replies.JSON);
        }
    }

    /** Some bad input shows only once the work begins. If it begins at once, that is a refusal too, and not a failed job. */
    private void submit(Job.Order order, Duration patience, HttpServletRequest request, Replies replies)
            throws IOException, InterruptedException {
        Job job = parts.jobs().submit(order);
        ifRoom(() -> {
            job.awaitEnd(patience);
            if (patience.compareTo(ACCEPTANCE) < 0 && parts.jobs().hasWorker(job)) {
                job.awaitAcceptance(ACCEPTANCE.minus(patience));
            }
        });
        Answer answer = job.state().answer();
        if (answer != null && answer.exitStatus() == Answer.BAD_INPUT) {
            parts.jobs().forget(job);
            throw new Refusal(Refusal.BAD_REQUEST, answer.error());
        }
        replies.response().setHeader("Location", request.getContextPath() + Route.JOB.path.replace("{id}", job.id));
        replies.job(HttpServletResponse.SC_ACCEPTED, job);
    }

    private void ifRoom(Wait wait) throws InterruptedException {
        if (waiting.tryAcquire()) {
            try {
                wait.run();
            } finally {
                waiting.release();
            }
        }
    }

    private static String format(Query query) {
        return query.text("format").orElseThrow(() -> new InvalidInputException("name the format, as in ?format=csv"));
    }

    private String body(HttpServletRequest request) throws IOException {
        int limit = limits.maxBodyBytes();
        byte[] bytes = request.getContentLengthLong() > limit
                ? null
                : request.getInputStream().readNBytes(limit + 1);
        if (bytes == null || bytes.length > limit) {
            throw new Refusal(Refusal.TOO_LARGE, "the body is larger than this server's maxBodyBytes of " + limit);
        }
        // Windows PowerShell saves UTF-16, with a byte-order mark.
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        try {
            return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException fault) {
            throw new InvalidInputException("the body must be JSON or YAML in UTF-8", fault);
        }
    }

    static String openApi() throws IOException {
        try (InputStream document = Objects.requireNonNull(HeraldServlet.class.getResourceAsStream("openapi.json"))) {
            return new String(document.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
