package org.herald.commands;

import java.util.List;
import org.herald.api.cluster.Membership;
import org.herald.commands.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Join a cluster and work for it until Ctrl-C. For trusted networks only.")
final class WorkerCommand implements Action {
    private static final long POLL_MILLISECONDS = 100;

    @Mixin
    final MachineOptions machine = new MachineOptions();

    @Override
    public int run(Session session) {
        try (Membership membership = machine.join(session)) {
            session.tell("worker ready at " + membership.address());
            try {
                report(membership, session);
            } catch (InterruptedException e) {
                session.tell("leaving after " + Figures.counted(membership.performedTasks(), "task"));
                return ExitStatus.DONE;
            }
        }
        throw new IllegalStateException("the cluster service stopped this worker");
    }

    /** Says when the members change, and each time that the count of tasks has doubled. */
    private static void report(Membership membership, Session session) throws InterruptedException {
        List<String> known = List.of(membership.address());
        long milestone = 1;
        for (List<String> members = membership.members(); !members.isEmpty(); members = membership.members()) {
            if (!members.equals(known)) {
                session.tell("members: " + String.join(", ", members));
                known = members;
            }
            long performed = membership.performedTasks();
            if (performed >= milestone) {
                session.tell("finished " + Figures.counted(performed, "task"));
                milestone = 2 * performed;
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
    }
}
