package org.herald.documents.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.herald.api.documents.DocumentLimits;

/** Reads JSON, with the comments, trailing commas and NaNs that people and Python put into it. */
final class JsonSyntax {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(DocumentLimits.VALUE_CHARACTERS)
                    .maxNumberLength(DocumentLimits.VALUE_CHARACTERS)
                    .maxNameLength(DocumentLimits.VALUE_CHARACTERS)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private JsonSyntax() {}

    /** The text is not JSON, though it may be YAML. */
    static final class MalformedException extends Exception {
        private static final long serialVersionUID = 1;

        final int line;

        MalformedException(int line, String problem) {
            super(problem);
            this.line = line;
        }
    }

    static Node parse(String text, String origin) throws MalformedException {
        try {
            if (text.length() > 2 * DocumentLimits.VALUES) {
                requireFewValues(text, origin);
            }
            return build(text, new TreeBuilder(origin));
        } catch (StreamConstraintsException e) {
            throw TreeBuilder.pastLimit(origin, 0, DocumentLimits.VALUE_CHARACTERS, "characters in one value");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String problem = e.getOriginalMessage()
                    .replaceFirst("(?s)( \\(for \\w+ starting| \\(start marker|, from `|: enable `).*", "");
            throw new MalformedException(at == null ? 0 : at.getLineNr(), "this is not valid JSON: " + problem);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts before anything is kept, so that a refusal needs no memory. */
    private static void requireFewValues(String text, String origin) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            int values = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (parser.getParsingContext().getNestingDepth() > DocumentLimits.NESTING) {
                    // Building the tree stops here too, and says why.
                    return;
                }
                if (!token.isStructEnd() && ++values > DocumentLimits.VALUES) {
                    throw TreeBuilder.pastLimit(
                            origin, parser.currentLocation().getLineNr(), DocumentLimits.VALUES, "values");
                }
            }
        }
    }

    private static Node build(String text, TreeBuilder tree) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonLocation at = parser.currentTokenLocation();
                if (token.isStructStart()) {
                    tree.begin(at.getLineNr(), token == JsonToken.START_OBJECT, null);
                } else if (token.isStructEnd()) {
                    tree.end();
                } else {
                    long end = at.getCharOffset() + parser.getTextLength() + (token == JsonToken.VALUE_STRING ? 2 : 0);
                    tree.leaf(leaf(parser, token, at.getLineNr()), null, at.getCharOffset(), end);
                }
            }
        }
        return tree.root();
    }

    private static Node leaf(JsonParser parser, JsonToken token, int line) throws IOException {
        return switch (token) {
            case VALUE_NULL -> new Node.Empty(line);
            case VALUE_NUMBER_FLOAT -> new Node.Decimal(line, parser.getDoubleValue());
            default -> new Node.Scalar(line, parser.getText());
        };
    }
}
