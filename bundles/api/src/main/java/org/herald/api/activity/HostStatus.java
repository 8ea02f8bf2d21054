package org.herald.api.activity;

import java.util.List;
import org.herald.api.instrument.OpenApply;

/**
 * A host at one moment.
 *
 * @param services the names of the interfaces of Herald's API that are registered
 * @param modules the lab's own bundles
 * @param jobs this host's running activities
 * @param journal the journal's folder; empty where there is no applier
 * @param applies those that any process has begun in that journal, and that are running or unfinished
 * @param heapBytes in use, garbage included
 */
public record HostStatus(
        List<String> services,
        List<String> instruments,
        List<String> formats,
        List<String> profiles,
        List<LabModule> modules,
        List<Activity> jobs,
        String journal,
        List<OpenApply> applies,
        int threads,
        long heapBytes) {
    public HostStatus {
        services = List.copyOf(services);
        instruments = List.copyOf(instruments);
        formats = List.copyOf(formats);
        profiles = List.copyOf(profiles);
        modules = List.copyOf(modules);
        jobs = List.copyOf(jobs);
        applies = List.copyOf(applies);
    }
}
