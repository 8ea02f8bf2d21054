package org.herald.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;

/** A lab's own export format, which the tests pack into a bundle of its own. */
public final class LabFormat implements ExportFormat {
    static InputStream bundle() throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "lab.format",
                        "Service-Component",
                        "format.xml",
                        "Import-Package",
                        "org.herald.api.export,org.herald.api.design,org.herald.api.optics")
                .forEach(manifest.getMainAttributes()::putValue);
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="lab.format">
                  <implementation class="%s"/>
                  <property name="herald.format" value="pattern"/>
                  <service><provide interface="org.herald.api.export.ExportFormat"/></service>
                </scr:component>
                """.formatted(LabFormat.class.getName());
        String entry = LabFormat.class.getName().replace('.', '/') + ".class";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes, manifest);
                InputStream code = LabFormat.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("format.xml"));
            jar.write(component.getBytes(StandardCharsets.UTF_8));
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    @Override
    public String fileExtension() {
        return "txt";
    }

    @Override
    public String render(ExportJob job) {
        return "count " + job.result().best().candidate().pattern();
    }
}
