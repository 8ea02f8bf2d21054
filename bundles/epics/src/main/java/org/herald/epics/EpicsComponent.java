package org.herald.epics;

import gov.aps.jca.CAException;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.instrument.Instrument;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.Designate;

/** Registers the instrument once its settings name an address. A file of comments alone is a configuration too. */
@Component(
        name = "org.herald.epics.EpicsInstrument",
        configurationPid = "org.herald.epics",
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = EpicsSettings.class)
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=org.herald.api.instrument.Instrument",
        uses = Instrument.class)
public final class EpicsComponent {
    private static final System.Logger LOG = System.getLogger(EpicsComponent.class.getName());

    private record Running(EpicsInstrument instrument, ServiceRegistration<Instrument> registration) {}

    private @Nullable Running running;

    @Activate
    void start(BundleContext context, EpicsSettings settings, Map<String, Object> configuration) {
        if (Objects.requireNonNullElse(settings.addresses(), "").isBlank()) {
            return;
        }
        EpicsInstrument instrument;
        try {
            instrument = new EpicsInstrument(
                    settings.addresses(),
                    settings.timeoutSeconds(),
                    Objects.requireNonNullElse(settings.readbackSuffix(), ""));
        } catch (InvalidInputException fault) {
            LOG.log(
                    System.Logger.Level.ERROR,
                    "org.herald.epics: " + fault.getMessage() + "; the instrument stays off");
            return;
        }
        Hashtable<String, Object> properties = new Hashtable<>(configuration);
        properties.keySet().removeIf(key -> key.startsWith("."));
        properties.putIfAbsent(Instrument.NAME, "epics");
        running = new Running(instrument, context.registerService(Instrument.class, instrument, properties));
    }

    /** Unregistering waits for a running apply, so it comes first. */
    @Deactivate
    void stop() throws CAException {
        if (running != null) {
            running.registration().unregister();
            running.instrument().close();
        }
    }
}
