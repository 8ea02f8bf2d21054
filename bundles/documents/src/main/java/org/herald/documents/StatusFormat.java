package org.herald.documents;

import org.herald.api.activity.HostStatus;
import org.herald.documents.syntax.Json;

/** A host's state. */
final class StatusFormat {
    private StatusFormat() {}

    static Json write(HostStatus status) {
        return FormatVersion.header()
                .put("services", status.services())
                .put("instruments", status.instruments())
                .put("formats", status.formats())
                .put("profiles", status.profiles())
                .putEach(
                        "modules",
                        status.modules(),
                        module -> new Json()
                                .put("name", module.name())
                                .put("version", module.version())
                                .put("problems", module.problems()))
                .putEach(
                        "jobs",
                        status.jobs(),
                        job -> new Json()
                                .put("id", job.id())
                                .put("kind", job.kind())
                                .put("name", job.name())
                                .putUnlessEmpty("instrument", job.instrument())
                                .put("started", job.started().toString()))
                .putUnlessEmpty("journal", status.journal())
                .putEach(
                        "applies",
                        status.applies(),
                        apply -> new Json()
                                .put("instrument", apply.instrument())
                                .put("running", apply.running())
                                .put("description", apply.description()))
                .put("threads", status.threads())
                .put("heapBytes", status.heapBytes());
    }
}
