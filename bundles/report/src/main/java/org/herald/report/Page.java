package org.herald.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.herald.api.Herald;

/** Puts the style and the scripts around a page's body. */
final class Page {
    private Page() {}

    static String of(String title, Html body) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                <title>%s · Herald</title>
                <style>
                %s</style>
                </head>
                <body>
                <main>
                <noscript><p class="warning">The figures need JavaScript. The tables hold every setting.</p></noscript>
                %s<footer>Herald %s</footer>
                </main>
                <script>
                /*
                %s*/
                %s
                </script>
                <script>
                %s
                %s
                %s</script>
                </body>
                </html>
                """.formatted(
                        Html.escape(title),
                        resource("report.css"),
                        body,
                        Herald.version(),
                        resource("d3/LICENSE"),
                        resource("d3/d3.min.js"),
                        resource("charts.js"),
                        resource("circuit.js"),
                        resource("figures.js"));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
