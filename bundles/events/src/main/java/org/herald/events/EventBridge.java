package org.herald.events;

import java.util.HashMap;
import java.util.Map;
import org.herald.api.Keyword;
import org.herald.api.activity.Activity;
import org.herald.api.activity.ActivityListener;
import org.herald.api.activity.Ending;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/** Posts each start and end, so that a slow handler holds up no design and no apply. */
@Component
public final class EventBridge implements ActivityListener {
    private final EventAdmin admin;

    @Activate
    public EventBridge(@Reference EventAdmin admin) {
        this.admin = admin;
    }

    @Override
    public void started(Activity activity) {
        post(activity, "STARTED", new HashMap<>());
    }

    @Override
    public void ended(Activity activity, Ending ending) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("message", ending.message());
        if (ending.result() != null) {
            properties.put("result", ending.result());
        }
        if (ending.report() != null) {
            properties.put("report", ending.report());
            properties.put("outcome", Keyword.of(ending.report().outcome()));
        }
        post(activity, ending.succeeded() ? "DONE" : "FAILED", properties);
    }

    private void post(Activity activity, String phase, Map<String, Object> properties) {
        properties.put("id", activity.id());
        properties.put("name", activity.name());
        properties.put("timestamp", System.currentTimeMillis());
        if (!activity.instrument().isEmpty()) {
            properties.put("instrument", activity.instrument());
        }
        admin.postEvent(new Event("org/herald/" + Keyword.of(activity.kind()) + "/" + phase, properties));
    }
}
