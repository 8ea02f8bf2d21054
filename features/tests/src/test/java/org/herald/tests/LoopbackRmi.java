package org.herald.tests;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.rmi.server.RMISocketFactory;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Pax Exam drives Karaf over RMI, which listens on every interface unless both JVMs are given this factory. */
public final class LoopbackRmi extends RMISocketFactory {
    public static void premain(String arguments) throws IOException {
        if (getSocketFactory() == null) {
            System.setProperty(
                    "java.rmi.server.hostname", InetAddress.getLoopbackAddress().getHostAddress());
            setSocketFactory(new LoopbackRmi());
        }
    }

    /** Writes this class as a Java agent. */
    static Path writeAgent(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", LoopbackRmi.class.getName());
        String entry = LoopbackRmi.class.getName().replace('.', '/') + ".class";
        Path agent = Files.createDirectories(folder).resolve("loopback-rmi.jar");
        try (var jar = new JarOutputStream(Files.newOutputStream(agent), manifest);
                InputStream code = LoopbackRmi.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
        return agent;
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), port);
    }

    @Override
    public ServerSocket createServerSocket(int port) throws IOException {
        return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
    }
}
