package org.fermitrap.input.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.work.Refusal;

/** Parses JSON and JSON Lines. Numbers keep their text. */
final class JsonParsing {
    /** The library's own limits are lifted to the size of a file, so that only ours are met. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(InputLimits.MOST_BYTES)
                    .maxStringLength(InputLimits.MOST_BYTES)
                    .maxNameLength(InputLimits.MOST_BYTES)
                    .build())
            .build();

    private static final Pattern OF_OBJECTS = Pattern.compile("\\s*+\\[\\s*+\\{");

    private JsonParsing() {}

    /** Why the text is no JSON, if it is not. It is held to the limits on the way, before anything is built. */
    static Optional<Refusal> check(String text, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            while (parser.nextToken() != null) {
                InputLimits.requireDepth(parser.getParsingContext().getNestingDepth());
                InputLimits.requireRows(parser.getParsingContext().getEntryCount() - 1L);
            }
            return Optional.empty();
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + (e.getLocation().getLineNr() + firstLine - 1) + ": ";
            String cause =
                    e.getOriginalMessage().split(" \\((?:code|CTRL|start|for)|: (?:was )?expect|: enable|\\n", 2)[0];
            return Optional.of(new Refusal(
                    place + "the JSON is damaged ("
                            + cause.replace("(", "").replace(")", "").strip() + "); mend it",
                    e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands over each outermost value of a text that has been checked, and an array of objects one at a time. */
    static void parse(String text, int firstLine, Consumer<Node> values) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            boolean ofObjects = OF_OBJECTS.matcher(text).lookingAt();
            while (parser.nextToken() != null) {
                boolean outer = parser.getParsingContext().getNestingDepth() == 1
                        && parser.currentToken() == JsonToken.START_ARRAY;
                if (!(ofObjects && (outer || parser.currentToken() == JsonToken.END_ARRAY))) {
                    values.accept(parse(parser, firstLine - 1));
                }
            }
        } catch (JsonProcessingException e) {
            throw new Refusal("the JSON is damaged (" + e.getOriginalMessage() + "); mend it", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node parse(JsonParser parser, int linesAbove) throws IOException {
        int line = parser.currentTokenLocation().getLineNr() + linesAbove;
        if (!parser.currentToken().isStructStart()) {
            return Node.scalar(line, parser.getText());
        }
        List<String> names = new ArrayList<>();
        List<Node> children = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                names.add(Delimiter.trim(parser.currentName()));
                parser.nextToken();
            }
            children.add(parse(parser, linesAbove));
        }
        return new Node(line, null, List.copyOf(names), List.copyOf(children));
    }
}
