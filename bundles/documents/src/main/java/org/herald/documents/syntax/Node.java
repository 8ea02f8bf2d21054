package org.herald.documents.syntax;

import java.util.List;

/** A piece of a JSON or YAML document, and the line on which it starts. */
sealed interface Node {
    int line();

    /** A null, or a key with nothing after it. */
    record Empty(int line) implements Node {}

    /** Text that is not interpreted yet: its key decides whether {@code 010} or {@code no} is a name or a value. */
    record Scalar(int line, String text) implements Node {}

    /** A JSON number with a fraction or an exponent. Large results are mostly these, so they keep no text. */
    record Decimal(int line, double value) implements Node {}

    /** @param decimalCommas whether it is written like {@code [0,5, 0,25]}, with some commas tighter than others */
    record Sequence(int line, List<Node> items, boolean decimalCommas) implements Node {}

    /** Keeps the keys in order, repeated ones too. */
    record Mapping(int line, List<Entry> entries) implements Node {}

    /** A key and its value. */
    record Entry(int line, String key, Node value) {}
}
