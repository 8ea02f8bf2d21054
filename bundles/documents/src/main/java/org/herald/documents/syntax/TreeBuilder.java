package org.herald.documents.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.herald.api.documents.DocumentLimits;
import org.jspecify.annotations.Nullable;

/** Assembles a parser's events into {@link Node}s, within the limits on documents. */
final class TreeBuilder {
    private final String origin;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private @Nullable Node root;
    private long values;
    private int aliases;

    private record Anchored(Node node, long values) {}

    /** A list or a mapping whose end has not come yet. A mapping's items are keys and values in turn. */
    private static final class Open {
        final List<Node> items = new ArrayList<>();
        final int line;
        final boolean mapping;
        final @Nullable String anchor;
        final long valuesBefore;
        long lastEnd = -1;
        boolean lastWasWhole;
        boolean tightComma;
        boolean looseComma;

        @Nullable
        String tag;

        Open(int line, boolean mapping, @Nullable String anchor, long valuesBefore) {
            this.line = line;
            this.mapping = mapping;
            this.anchor = anchor;
            this.valuesBefore = valuesBefore;
        }
    }

    TreeBuilder(String origin) {
        this.origin = origin;
    }

    void begin(int line, boolean mapping, @Nullable String anchor) {
        requireWithin(line, open.size() + 1, DocumentLimits.NESTING, "levels of nesting");
        open.push(new Open(line, mapping, anchor, values));
    }

    /** Gives the list or mapping that has just begun its YAML tag. */
    void tag(String tag) {
        open.element().tag = tag;
    }

    void end() {
        Open done = open.pop();
        Node written = done.mapping
                ? new Node.Mapping(done.line, entries(done.items))
                : new Node.Sequence(done.line, List.copyOf(done.items), done.tightComma && done.looseComma);
        Node node = PickledNumpy.plain(written, done.tag, origin);
        add(node, 1);
        remember(done.anchor, node, values - done.valuesBefore);
    }

    /** @param start the offset of its first character, and {@code end} of the one after its last */
    void leaf(Node node, @Nullable String anchor, long start, long end) {
        String text = node instanceof Node.Scalar scalar ? scalar.text() : "";
        requireWithin(node.line(), text.length(), DocumentLimits.VALUE_CHARACTERS, "characters in one value");
        Open list = open.peek();
        if (list != null && !list.mapping) {
            boolean whole = end - start == text.length() && NumberSyntax.isWhole(text);
            if (list.lastEnd >= 0) {
                boolean sameLine = list.items.get(list.items.size() - 1).line() == node.line();
                list.tightComma |= start == list.lastEnd + 1 && whole && list.lastWasWhole;
                list.looseComma |= start > list.lastEnd + 1 && sameLine;
            }
            list.lastEnd = end;
            list.lastWasWhole = whole;
        }
        add(node, 1);
        remember(anchor, node, 1);
    }

    void alias(int line, String name) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new LocatedException(origin, line, "no complete value above carries the anchor &" + name);
        }
        requireWithin(line, ++aliases, DocumentLimits.ALIASES, "YAML aliases");
        add(anchored.node(), anchored.values());
    }

    Node root() {
        if (root == null) {
            throw new LocatedException(origin, 0, "the file is empty");
        }
        return root;
    }

    private void add(Node node, long size) {
        values += size;
        requireWithin(node.line(), values, DocumentLimits.VALUES, "values");
        Open parent = open.peek();
        if (parent != null) {
            parent.items.add(node);
        } else if (!(node instanceof Node.Empty)) {
            if (root != null) {
                throw new LocatedException(
                        origin, node.line(), "a second document starts here; give each one a file of its own");
            }
            root = node;
        }
    }

    private void remember(@Nullable String anchor, Node node, long size) {
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, size));
        }
    }

    private List<Node.Entry> entries(List<Node> items) {
        List<Node.Entry> entries = new ArrayList<>(items.size() / 2);
        List<Node.Mapping> merged = new ArrayList<>(0);
        for (int i = 0; i < items.size(); i += 2) {
            String key = keyOf(items.get(i));
            if (key.equals("<<")) {
                merged.addAll(mappings(items.get(i + 1)));
            } else {
                entries.add(new Node.Entry(items.get(i).line(), key, items.get(i + 1)));
            }
        }
        if (!merged.isEmpty()) {
            // A mapping's own keys win, and then those of the earlier defaults.
            Set<String> taken = entries.stream().map(Node.Entry::key).collect(Collectors.toCollection(HashSet::new));
            for (Node.Mapping defaults : merged) {
                defaults.entries().stream()
                        .filter(entry -> !taken.contains(entry.key()))
                        .forEach(entries::add);
                defaults.entries().forEach(entry -> taken.add(entry.key()));
            }
        }
        return List.copyOf(entries);
    }

    private List<Node.Mapping> mappings(Node merge) {
        List<Node> nodes = merge instanceof Node.Sequence list ? list.items() : List.of(merge);
        if (!nodes.stream().allMatch(Node.Mapping.class::isInstance)) {
            throw new LocatedException(
                    origin, merge.line(), "<< merges a mapping or a list of mappings, as in \"<<: [*a, *b]\"");
        }
        return nodes.stream().map(Node.Mapping.class::cast).toList();
    }

    /** A list of numbers as a key, {@code [1, 1]: 0.5}, means the same as {@code "1,1"}. */
    private String keyOf(Node key) {
        if (key instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        if (key instanceof Node.Sequence list
                && list.items().size() <= DocumentLimits.NESTING
                && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
            return list.items().stream().map(this::keyOf).collect(Collectors.joining(","));
        }
        throw new LocatedException(origin, key.line(), "a key must be a name or a number");
    }

    private void requireWithin(int line, long count, int limit, String what) {
        if (count > limit) {
            throw pastLimit(origin, line, limit, what);
        }
    }

    static LocatedException pastLimit(String origin, int line, int limit, String what) {
        return new LocatedException(origin, line, "the document has more than the limit of " + limit + " " + what);
    }
}
