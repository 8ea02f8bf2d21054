package org.herald.commands;

import java.util.List;
import org.herald.api.activity.HostInspector;
import org.herald.api.activity.HostStatus;
import org.herald.commands.text.StatusSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List this host's services, instruments, modules and running jobs, and any unfinished apply.")
final class StatusCommand implements Action {
    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

    @Override
    public int run(Session session) {
        List.of("report", "exact", "epics").forEach(session.console()::load);
        HostStatus status = session.service(HostInspector.class).status();
        session.answer(json ? session.documents().toJson(status) : StatusSummary.of(status));
        return ExitStatus.DONE;
    }
}
