package org.herald.standalone;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Runs code whose first use is slow, on a second processor while the framework starts: the XML parser for the
 * components, picocli, and the JDK's code for comparing records. It changes nothing but the time that they take later.
 */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(WarmUp::runQuietly, "herald-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void runQuietly() {
        try {
            run();
        } catch (ReflectiveOperationException
                | IOException
                | SAXException
                | ParserConfigurationException
                | LinkageError e) {
            // A broken installation is reported where the command itself needs the missing part.
        }
    }

    /** Returns what it made. */
    static Set<Object> run()
            throws ReflectiveOperationException, IOException, SAXException, ParserConfigurationException {
        SAXParserFactory parsers = SAXParserFactory.newInstance();
        parsers.setNamespaceAware(true);
        parsers.newSAXParser().parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
        // By name, since both classes are private to the commands bundle.
        Constructor<?> command =
                Class.forName("org.herald.commands.DesignCommand").getDeclaredConstructor();
        command.setAccessible(true);
        Object parser = Class.forName("picocli.CommandLine")
                .getConstructor(Object.class)
                .newInstance(command.newInstance());
        return Set.copyOf(List.of(
                parser, FockState.of(1, 0, 1), FockState.of(1, 0, 1), DetectionPattern.of(2), DetectionPattern.of(2)));
    }
}
