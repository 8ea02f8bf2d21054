package org.herald.http;

import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import javax.servlet.Servlet;
import org.herald.api.InvalidInputException;
import org.herald.api.commands.Commands;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.documents.Documents;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareProfiles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Registers the servlet once there is a token; by hand, since a component's own service would show the tokens to all. */
@Component(
        service = {},
        configurationPid = "org.herald.http")
@Designate(ocd = HttpSettings.class)
public final class HttpComponent {
    private final Searches searches;
    private final CommandCalls calls;
    private final ExportService exports;

    private record Running(Jobs jobs, ServiceRegistration<Servlet> registration) {}

    private @Nullable Running running;

    @Activate
    public HttpComponent(
            @Reference Documents documents,
            @Reference HeraldingOptimizer optimizer,
            @Reference Commands commands,
            @Reference HardwareProfiles profiles,
            @Reference ExportService exports) {
        searches = new Searches(documents, optimizer);
        calls = new CommandCalls(commands, profiles);
        this.exports = exports;
    }

    @Activate
    void start(BundleContext context, HttpSettings settings) {
        Access access;
        Limits limits;
        try {
            // The launcher sets this property when it is told to listen beyond loopback.
            access = new Access(
                    token(settings.token(), "HERALD_TOKEN"),
                    token(settings.writeToken(), "HERALD_WRITE_TOKEN"),
                    settings.allowRemote() || Boolean.parseBoolean(context.getProperty("herald.http.allowRemote")));
            limits = Limits.of(settings);
        } catch (InvalidInputException fault) {
            System.getLogger(HttpComponent.class.getName())
                    .log(System.Logger.Level.ERROR, "the HTTP service stays off: " + fault.getMessage());
            return;
        }
        Jobs jobs = new Jobs(limits);
        Servlet servlet = new HeraldServlet(
                access,
                limits,
                new HeraldServlet.Parts(jobs, searches, calls, new Exports(calls, exports, limits.workers())));
        running = new Running(
                jobs,
                context.registerService(
                        Servlet.class,
                        servlet,
                        new Hashtable<>(Map.of(
                                "osgi.http.whiteboard.servlet.name",
                                "herald",
                                "osgi.http.whiteboard.servlet.pattern",
                                "/v1/*"))));
    }

    private static String token(@Nullable String setting, String variable) {
        return (setting == null || setting.isBlank()
                        ? Objects.requireNonNullElse(System.getenv(variable), "")
                        : setting)
                .strip();
    }

    @Deactivate
    void stop() throws InterruptedException {
        if (running != null) {
            running.registration().unregister();
            running.jobs().close();
        }
    }
}
