package org.herald.report;

import java.util.List;
import java.util.Optional;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.simulation.Simulator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@code html} format: one page that needs no network. */
@Component(property = ExportFormat.NAME + "=html")
public final class HtmlReport implements ExportFormat {
    private final Simulator simulator;
    private final HeraldingOptimizer optimizer;

    @Activate
    public HtmlReport(@Reference Simulator simulator, @Reference HeraldingOptimizer optimizer) {
        this.simulator = simulator;
        this.optimizer = optimizer;
    }

    @Override
    public String fileExtension() {
        return "html";
    }

    @Override
    public boolean supportsDisplacements() {
        return true;
    }

    @Override
    public boolean supportsOutcomes() {
        return true;
    }

    @Override
    public String render(ExportJob job) {
        DesignResult result = job.result();
        Html body = new Html().element("h1", result.request().name());
        Replay replay = Replay.of(result, job.profile(), simulator, optimizer);
        design(replay, body);
        SettingsSection.writeSetpoints(job, replay, body);
        body.element("h2", "What made this page");
        body.table(
                List.of(),
                job.provenance().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
        return Page.of(result.request().name(), body);
    }

    @Override
    public Optional<String> renderSweep(SweepResult sweep) {
        String name = sweep.request().request().name();
        Html body = new Html().element("h1", name);
        SweepSection.write(sweep, result -> Replay.of(result, Optional.empty(), simulator, optimizer), body)
                .ifPresent(replay -> design(replay, body));
        return Optional.of(Page.of(name, body));
    }

    private void design(Replay replay, Html body) {
        DesignResult result = replay.result();
        VisiblePhases visible =
                VisiblePhases.of(result.best().setup(), result.target().modes(), simulator::gaussianState);
        AnswerSection.write(replay, body);
        CircuitSection.write(replay, visible, body);
        OutcomesSection.write(result, body);
        StateSection.write(replay, body);
        TradeOffSection.writePatterns(result, body);
        TradeOffSection.writeCurves(replay, optimizer, body);
        SettingsSection.write(result.best().setup(), visible, body);
    }
}
