package org.herald.tests;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.logLevel;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.karaf.options.LogLevelOption;

/** The Pax Exam options of the hosts under test. */
final class Containers {
    private static final Path BUNDLES = Path.of("target", "bundles").toAbsolutePath();

    private Containers() {}

    /** The core on a bare framework: Declarative Services, and the logging that Pax Exam itself needs. */
    static Option core() {
        return composite(
                junitBundles(),
                paths(),
                frameworkProperty("org.ops4j.pax.logging.DefaultServiceLog.level")
                        .value("WARN"),
                bundles(
                        "pax-logging-api",
                        "org.osgi.util.function",
                        "org.osgi.util.promise",
                        "org.osgi.service.component",
                        "org.apache.felix.scr"),
                bundles(
                        "herald-api",
                        "herald-linalg",
                        "herald-solver",
                        "herald-exporter",
                        "herald-simulator",
                        "herald-optimizer"));
    }

    static Option everything() {
        return composite(
                core(),
                bundles("org.apache.felix.configadmin", "org.apache.felix.gogo.runtime", "jca"),
                bundles("herald-documents", "herald-commands", "herald-report", "herald-exact", "herald-epics"));
    }

    /** Stock Karaf with an empty local repository, no remote one, and every listener on loopback. */
    static Option karaf(String... furtherRepositories) throws IOException {
        Path work = Path.of("target", "karaf").toAbsolutePath();
        String repositories = Stream.concat(
                        Stream.of(Path.of("target", "exam-repository").toUri() + "@id=exam"),
                        Stream.of(furtherRepositories))
                .collect(Collectors.joining(","));
        LoopbackRmi.premain("");
        return composite(
                karafDistributionConfiguration()
                        .frameworkUrl(
                                BUNDLES.resolve("apache-karaf.tar.gz").toUri().toString())
                        .karafVersion(System.getProperty("karaf.version"))
                        .unpackDirectory(work.toFile())
                        .useDeployFolder(false),
                configureConsole().ignoreLocalConsole(),
                logLevel(LogLevelOption.LogLevel.WARN),
                vmOptions("-javaagent:" + LoopbackRmi.writeAgent(work), "-XX:TieredStopAtLevel=1"),
                paths(),
                editConfigurationFilePut("etc/org.apache.karaf.shell.cfg", "sshHost", "127.0.0.1"),
                editConfigurationFilePut("etc/org.apache.karaf.shell.cfg", "sshPort", freePort()),
                editConfigurationFilePut("etc/org.apache.karaf.management.cfg", "rmiRegistryPort", freePort()),
                editConfigurationFilePut("etc/org.apache.karaf.management.cfg", "rmiServerPort", freePort()),
                editConfigurationFilePut(
                        "etc/org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.repositories", repositories),
                editConfigurationFilePut(
                        "etc/org.ops4j.pax.url.mvn.cfg",
                        "org.ops4j.pax.url.mvn.settings",
                        Files.writeString(work.resolve("settings.xml"), "<settings/>")
                                .toUri()
                                .toString()),
                editConfigurationFilePut(
                        "etc/org.ops4j.pax.url.mvn.cfg",
                        "org.ops4j.pax.url.mvn.localRepository",
                        "${karaf.data}/local-repository"));
    }

    private static Option paths() {
        return composite(Stream.of("herald.root", "herald.version", "herald.journal", "hazelcast.release")
                .map(key -> systemProperty(key).value(System.getProperty(key)))
                .toArray(Option[]::new));
    }

    private static Option bundles(String... names) {
        return composite(Stream.of(names)
                .map(name -> bundle(BUNDLES.resolve(name + ".jar").toUri().toString()))
                .toArray(Option[]::new));
    }

    static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Integer.toString(socket.getLocalPort());
        }
    }
}
