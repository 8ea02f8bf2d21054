package @MODULE@;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;

/** Hears of every design and apply in the host, whoever has asked for it. */
@Component(immediate = true, property = EventConstants.EVENT_TOPIC + "=org/herald/*")
public final class Watcher implements EventHandler {
    private static final System.Logger LOG = System.getLogger(Watcher.class.getName());

    @Override
    public void handleEvent(Event event) {
        if (event.containsProperty("message")) {
            LOG.log(System.Logger.Level.INFO, event.getTopic() + " of " + event.getProperty("name") + ": " + event.getProperty("message"));
        }
    }
}
