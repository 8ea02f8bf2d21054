package org.herald.cluster;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.herald.api.Herald;
import org.herald.api.Limits;
import org.herald.api.cluster.Cluster;
import org.herald.api.cluster.ClusterOptions;
import org.herald.api.cluster.Membership;
import org.herald.api.work.WorkHandler;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The cluster service. Changed settings apply from the next join on. */
@Component(configurationPid = "org.herald.cluster")
@Designate(ocd = HazelcastCluster.Settings.class)
public final class HazelcastCluster implements Cluster {
    private final List<WorkHandler> handlers = new CopyOnWriteArrayList<>();
    private final List<Membership> memberships = new CopyOnWriteArrayList<>();
    private volatile Settings settings;

    /** The settings of the cluster bundle. */
    @ObjectClassDefinition(name = "Herald cluster")
    public @interface Settings {
        @AttributeDefinition(name = "Address", description = "The IP address of the interface to listen on.")
        String bind() default "127.0.0.1";

        @AttributeDefinition(name = "Port", description = "The first of the eight ports that a member tries.")
        int port() default 5701;

        @AttributeDefinition(
                name = "Members",
                required = false,
                description = "HOST or HOST:PORT, separated by commas. By default, the members on this machine.")
        String members() default "";

        @AttributeDefinition(name = "Name", description = "Only members with the same name form a cluster.")
        String clusterName() default "herald";

        @AttributeDefinition(
                name = "Threads",
                description = "Tasks to perform at once; 0 for one on each core.",
                min = "0",
                max = "" + Limits.THREADS)
        int threads() default 0;
    }

    @Activate
    public HazelcastCluster(Settings settings) {
        this.settings = settings;
    }

    @Modified
    void modified(Settings changed) {
        settings = changed;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addHandler(WorkHandler handler) {
        handlers.add(handler);
    }

    void removeHandler(WorkHandler handler) {
        handlers.remove(handler);
    }

    @Deactivate
    void deactivate() {
        memberships.forEach(Membership::close);
    }

    @Override
    public Membership join(ClusterOptions options) {
        Settings now = settings;
        List<String> members =
                options.members().isEmpty() ? List.of(now.members().split(",")) : options.members();
        int threads = options.threads() > 0 ? options.threads() : now.threads();
        MemberPlan plan = new MemberPlan(
                now.clusterName(),
                Objects.requireNonNullElse(options.bind(), now.bind()),
                Objects.requireNonNullElse(options.port(), now.port()),
                members.stream()
                        .map(String::strip)
                        .filter(member -> !member.isEmpty())
                        .toList(),
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
        Membership membership = HazelcastMembership.join(plan, new Performer(Herald.version(), handlers));
        memberships.removeIf(earlier -> earlier.members().isEmpty());
        memberships.add(membership);
        return membership;
    }
}
