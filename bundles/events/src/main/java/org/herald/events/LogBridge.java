package org.herald.events;

import org.herald.api.Keyword;
import org.herald.api.activity.Activity;
import org.herald.api.activity.ActivityListener;
import org.herald.api.activity.Ending;
import org.herald.api.instrument.ApplyOutcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogService;
import org.osgi.service.log.Logger;

/** Logs each start and end. */
@Component
public final class LogBridge implements ActivityListener {
    private final Logger log;

    @Activate
    public LogBridge(@Reference LogService service) {
        log = service.getLogger("org.herald");
    }

    @Override
    public void started(Activity activity) {
        log.info("{}", line(activity, "started"));
    }

    @Override
    public void ended(Activity activity, Ending ending) {
        if (ending.succeeded()) {
            log.info("{}", line(activity, "is done: " + ending.message()));
        } else if (ending.report() != null && ending.report().outcome() == ApplyOutcome.NOT_RESTORED) {
            log.error("{}", line(activity, "failed: " + ending.message()));
        } else {
            log.warn("{}", line(activity, "failed: " + ending.message()));
        }
    }

    /** A name is the user's text, and must not pass for a further entry. */
    private static String line(Activity activity, String news) {
        return (Keyword.of(activity.kind()) + " " + activity.id() + " of " + activity.name()
                        + (activity.instrument().isEmpty() ? "" : " to " + activity.instrument()) + " " + news)
                .replaceAll("\\R|\\p{Cntrl}", " ");
    }
}
