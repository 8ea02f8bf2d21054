package org.herald.report;

import java.util.Collection;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data of one figure, as attributes that the page's script draws from. */
final class Figure {
    private final Html html;

    /**
     * @param id also the name of the SVG file that the figure is saved as
     * @param kind the drawing function in {@code figures.js}
     */
    Figure(Html html, String id, String kind, Object... data) {
        this.html = html.open(
                "figure",
                Stream.concat(Stream.of("id", id, "data-kind", kind), prefixed(data))
                        .toArray());
    }

    /** One curve, panel or row, as names and values in turn. */
    Figure series(String label, Object... data) {
        html.element(
                "span",
                label,
                Stream.concat(Stream.of("hidden", ""), prefixed(data)).toArray());
        return this;
    }

    void caption(String text) {
        html.element("figcaption", text).close("figure");
    }

    private static Stream<Object> prefixed(Object... data) {
        return IntStream.range(0, data.length).mapToObj(i -> i % 2 == 0 ? "data-" + data[i] : finite(data[i]));
    }

    /** JSON has no NaN or infinity, so a list leaves a gap in their place. */
    private static Object finite(Object value) {
        return value instanceof Collection<?> ? value.toString().replaceAll("NaN|-?Infinity", "null") : value;
    }
}
