package org.herald.documents.syntax;

import java.util.Set;
import java.util.regex.Pattern;
import org.herald.api.documents.DocumentLimits;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML as events, so that no tag can make an object and every alias is counted. */
final class YamlSyntax {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL", "None");

    private YamlSyntax() {}

    static Node parse(String text, String origin) {
        if (text.length() > DocumentLimits.YAML_CHARACTERS) {
            throw TreeBuilder.pastLimit(origin, 0, DocumentLimits.YAML_CHARACTERS, "characters of YAML; use JSON");
        }
        try {
            return build(text, origin);
        } catch (MarkedYamlEngineException e) {
            String repaired = repair(text);
            if (!repaired.equals(text)) {
                return parse(repaired, origin);
            }
            throw explain(e, text, origin);
        } catch (ReaderException e) {
            throw new LocatedException(
                    origin,
                    TextFiles.lineAt(text, text.indexOf(e.getCodePoint())),
                    String.format("remove the control character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw new LocatedException(origin, 0, "this is not valid YAML: " + e.getMessage());
        }
    }

    private static Node build(String text, String origin) {
        // With a smaller buffer, the scanner takes quadratic time over one long word.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        ParserImpl parser = new ParserImpl(settings, new StreamReader(settings, text));
        TreeBuilder tree = new TreeBuilder(origin);
        int values = 0;
        while (parser.hasNext()) {
            Event event = parser.next();
            Mark start = event.getStartMark().orElseThrow();
            int line = start.getLine() + 1;
            if (event instanceof NodeEvent && ++values > DocumentLimits.YAML_VALUES) {
                throw TreeBuilder.pastLimit(origin, line, DocumentLimits.YAML_VALUES, "values in YAML; use JSON");
            }
            if (event instanceof AliasEvent alias) {
                tree.alias(line, alias.getAlias().getValue());
            } else if (event instanceof ScalarEvent scalar) {
                boolean empty = scalar.isPlain() && NULLS.contains(scalar.getValue());
                Node node = empty ? new Node.Empty(line) : new Node.Scalar(line, scalar.getValue());
                tree.leaf(
                        node,
                        anchorOf(scalar),
                        start.getIndex(),
                        event.getEndMark().orElseThrow().getIndex());
            } else if (event instanceof CollectionStartEvent collection) {
                tree.begin(line, collection instanceof MappingStartEvent, anchorOf(collection));
                collection.getTag().ifPresent(tree::tag);
            } else if (event instanceof CollectionEndEvent) {
                tree.end();
            }
        }
        return tree.root();
    }

    private static @Nullable String anchorOf(NodeEvent event) {
        return event.getAnchor().map(Anchor::getValue).orElse(null);
    }

    /** Rewrites what YAML forbids but has one meaning: Mathematica's brackets, no-break spaces, a tab after the indentation. */
    private static String repair(String text) {
        String rounded = Pattern.compile("\\b(Sqrt|Exp|Sin|Cos|Tanh)\\[([^\\[\\],\\n]{1,200})]")
                .matcher(text)
                .replaceAll("$1($2)");
        return rounded.replace('\u00A0', ' ')
                .replaceAll("(?<=[^\\s])[ ]{0,40}\\t[ \\t]*", " ")
                .replaceAll("(?m)^[ \\t]++$", "");
    }

    private static LocatedException explain(MarkedYamlEngineException e, String text, String origin) {
        int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
        String shown = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        String problem = e.getProblem();
        String fix = "check the indentation, and that each key is followed by a colon and a space";
        if (shown.substring(0, shown.length() - shown.stripLeading().length()).contains("\t")) {
            fix = "indent with spaces, not tabs";
        } else if (problem.contains("','") || problem.contains("stream end") || problem.contains("end of stream")) {
            int opened = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
            fix = "look for a missing comma, bracket or quote from line " + opened + " on";
        }
        return new LocatedException(origin, line, "this is not valid YAML (" + problem + "); " + fix);
    }
}
