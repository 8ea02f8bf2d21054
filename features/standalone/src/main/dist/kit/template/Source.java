package @MODULE@;

import java.lang.System.Logger.Level;
import java.util.Arrays;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.SetpointApplier;
import org.herald.api.optics.FockState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Designs the configured state and applies it. The host starts it anew when its settings change. */
@Component(configurationPid = "@MODULE@")
public final class Source {
    private static final System.Logger LOG = System.getLogger(Source.class.getName());

    /** The keys of @MODULE@.cfg. */
    @interface Settings {
        /** Of 0, 1, 2, ... photons. */
        String amplitudes() default "1 0 1 0 1";

        String profile() default "chip4";

        String instrument() default SetpointApplier.SIMULATED;

        boolean write() default false;
    }

    @Reference
    HardwareProfiles profiles;

    @Reference
    HeraldingOptimizer optimizer;

    @Reference
    SetpointApplier applier;

    private Thread worker;

    /** On a thread of its own, since a design can take minutes and the host must not wait for it. */
    @Activate
    void start(Settings settings) {
        worker = new Thread(() -> work(settings), "@MODULE@");
        worker.start();
    }

    /** A design ends at once, and an apply restores its channels first. */
    @Deactivate
    void stop() throws InterruptedException {
        worker.interrupt();
        worker.join();
    }

    private void work(Settings settings) {
        try {
            DesignResult result = optimizer.design(DesignRequest.builder(target(settings.amplitudes()))
                    .name("@MODULE@")
                    .hardware(profiles.named(settings.profile()))
                    .build());
            String instrument = settings.instrument();
            LOG.log(Level.INFO, applier.applyDesign(result, null, instrument, options(instrument, settings.write())).message());
        } catch (InterruptedException stopped) {
            LOG.log(Level.DEBUG, "Stopped before anything was written.");
        } catch (UnreachableTargetException | RuntimeException refusal) {
            LOG.log(Level.ERROR, "@MODULE@ has left the chip as it is: " + refusal.getMessage());
        }
    }

    static FockState target(String amplitudes) {
        return FockState.of(Arrays.stream(amplitudes.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray());
    }

    static ApplyOptions options(String instrument, boolean write) {
        return ApplyOptions.DRY_RUN.withWrite(write || instrument.equals(SetpointApplier.SIMULATED));
    }
}
