package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** The report as a browser shows it. */
class ReportIT {
    private static final List<String> DESIGN_FIGURES =
            List.of("circuit", "wigner", "marginal-x", "marginal-p", "amplitudes", "patterns", "squeezing", "loss");

    @TempDir
    Path folder;

    private String shown(String request, String command, int width) throws Exception {
        String browser = Program.require("chromium", "chromium-browser", "google-chrome");
        Files.writeString(folder.resolve("request.yaml"), request);
        try (Embedded herald = new Embedded()) {
            herald.run(folder, command + " request.yaml --out .").answer();
        }
        List<String> line = new ArrayList<>(List.of(
                browser,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--enable-logging=stderr",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target").toAbsolutePath(), "browser"),
                "--window-size=" + width + ",900",
                "--dump-dom",
                folder.resolve("report.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            line.add(1, "--no-sandbox");
        }
        Outcome page = Program.start(folder, Map.of(), line).finish();
        // A script's error, a malformed shape and a blocked request all end up on the console.
        assertFalse(page.err().contains(":CONSOLE"), page.err());
        return page.answer();
    }

    /** The files behind the "Save as SVG" links, by name. */
    private static Map<String, Element> savedFigures(String page) throws Exception {
        Map<String, Element> figures = new LinkedHashMap<>();
        for (var link = Pattern.compile("<a download=\"([\\w-]+)\\.svg\" href=\"data:[^,]*,([^\"]*)\"")
                        .matcher(page);
                link.find(); ) {
            String svg = URLDecoder.decode(link.group(2), StandardCharsets.UTF_8);
            assertFalse(svg.contains("NaN") || svg.contains("undefined"), link.group(1));
            InputStream bytes = new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8));
            figures.put(
                    link.group(1),
                    DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .parse(bytes)
                            .getDocumentElement());
        }
        return figures;
    }

    @Test
    void aDesignShowsEveryFigureAndItsNameStaysText() throws Exception {
        String page = shown("""
                name: "</script></title><img src=x onerror=console.log(1)>\\n=1+1"
                target: [1, 0, 1, 0, 1, 0, 1]
                hardware: chip4""", "design", 1200);

        Map<String, Element> figures = savedFigures(page);
        assertEquals(DESIGN_FIGURES, List.copyOf(figures.keySet()));
        assertEquals("http://www.w3.org/2000/svg", figures.get("wigner").getNamespaceURI());
        // Loss flattens the Wigner function, so the first panel has fewer contours than the target's.
        Element withLoss = (Element) figures.get("wigner").getFirstChild();
        int contours = withLoss.getElementsByTagName("path").getLength();
        assertTrue(contours > 5
                && ((Element) withLoss.getNextSibling())
                                .getElementsByTagName("path")
                                .getLength()
                        > Math.max(contours, 15));
        assertTrue(figures.get("circuit").getTextContent().matches(".*10\\.00 dB.*signal.*n = \\d.*cell 2.*"));
        assertTrue(figures.get("squeezing").getTextContent().contains("Available squeezing (dB)"));
        assertTrue(
                page.contains("<h1>&lt;/script&gt;&lt;/title&gt;&lt;img src=x onerror=console.log(1)&gt;\n=1+1</h1>"));
        assertTrue(figures.get("wigner").getTextContent().matches(".*With loss.*Target.*"));
        assertTrue(figures.get("circuit").getTextContent().matches(".*cell 0\\d+\\.\\d:\\d+\\.\\d.*"));
        assertEquals(1, figures.get("circuit").getTextContent().split("phase", -1).length - 1);
        assertTrue(page.contains("LAB:PUMP:S0") && !page.contains("<img"));
    }

    @Test
    void aSweepOfTwoSignalModesFitsANarrowWindow() throws Exception {
        String page = shown(
                "target: {fock: {'0,0': 1, '1,1': i}}\neffort: 0.2\nsweep: {maxSqueezingDb: [2, 9]}", "sweep", 500);

        Map<String, Element> figures = savedFigures(page);
        assertEquals(
                Stream.concat(Stream.of("sweep-probability", "sweep-fidelity"), DESIGN_FIGURES.stream())
                        .toList(),
                List.copyOf(figures.keySet()));
        figures.forEach((name, svg) -> assertTrue(Double.parseDouble(svg.getAttribute("width")) < 500, name));
    }
}
