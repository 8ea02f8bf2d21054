package org.herald.cluster;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;

/** Hazelcast's configuration, which no file and no environment variable adds to. */
final class MemberConfig {
    static final String EXECUTOR = "herald";
    static final String VERSION_ATTRIBUTE = "herald.version";
    static final String THREADS_ATTRIBUTE = "herald.threads";

    /** How long a member that leaves waits for the others. It holds no data that they would have to take over. */
    static final int LEAVING_SECONDS = 2;

    /** Hazelcast's own protocol sends its errors in Java's serialised form. They are made of these, and tasks of none. */
    private static final String[] ERROR_CLASSES = {
        "com.hazelcast.core.HazelcastException",
        "com.hazelcast.core.HazelcastInstanceNotActiveException",
        "java.lang.Throwable",
        "java.lang.Exception",
        "java.lang.RuntimeException",
        "java.lang.IllegalStateException",
        "java.lang.StackTraceElement",
        "[Ljava.lang.StackTraceElement;",
        "java.util.Collections$EmptyList",
        "java.util.concurrent.CancellationException",
        "java.util.concurrent.RejectedExecutionException"
    };

    private MemberConfig() {}

    static Config of(MemberPlan plan, Performer performer) {
        Config config = new Config().setClusterName(plan.clusterName()).setClassLoader(Task.class.getClassLoader());
        network(plan, config.getAdvancedNetworkConfig());
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getExecutorConfig(EXECUTOR).setPoolSize(plan.threads()).setStatisticsEnabled(false);
        config.getMemberAttributeConfig()
                .setAttribute(VERSION_ATTRIBUTE, performer.version())
                .setAttribute(THREADS_ATTRIBUTE, Integer.toString(plan.threads()));
        config.getSerializationConfig()
                .addDataSerializableFactory(Task.FACTORY, type -> new Task(performer))
                .setJavaSerializationFilterConfig(
                        only(new ClassFilter().addClasses(ERROR_CLASSES).addPackages("com.hazelcast.spi.exception")))
                .getCompactSerializationConfig()
                .setZeroConfigFilter(only(new ClassFilter().addClasses(Task.class.getName())));
        return config.setProperty("hazelcast.phone.home.enabled", "false")
                .setProperty("hazelcast.socket.bind.any", "false")
                .setProperty("hazelcast.discovery.enabled", "false")
                .setProperty("hazelcast.shutdownhook.enabled", "false")
                .setProperty("hazelcast.health.monitoring.level", "OFF")
                .setProperty("hazelcast.wait.seconds.before.join", "0")
                .setProperty("hazelcast.max.join.seconds", "30")
                .setProperty("hazelcast.graceful.shutdown.max.wait", Integer.toString(LEAVING_SECONDS))
                // Members that start in the same instant may miss each other at first.
                .setProperty("hazelcast.merge.first.run.delay.seconds", "3")
                .setProperty("hazelcast.merge.next.run.delay.seconds", "5");
    }

    /** With only the members' endpoint, the port speaks neither the client protocol nor REST. */
    private static void network(MemberPlan plan, AdvancedNetworkConfig network) {
        ServerSocketEndpointConfig endpoint =
                new ServerSocketEndpointConfig().setPort(plan.port()).setPortCount(MemberPlan.PORTS);
        endpoint.getInterfaces().setEnabled(true).addInterface(plan.bind());
        JoinConfig join =
                network.setEnabled(true).setMemberEndpointConfig(endpoint).getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setMembers(plan.addresses());
    }

    /** Hazelcast takes an empty list to allow everything. */
    private static JavaSerializationFilterConfig only(ClassFilter allowed) {
        return new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(allowed);
    }
}
