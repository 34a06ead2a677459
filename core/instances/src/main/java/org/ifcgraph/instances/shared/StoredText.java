package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;

/** Reads back the STEP text that the graph keeps: the header's records, and values that do not fit their attribute. */
public final class StoredText {
    /** Deeper than the STEP reader accepts. It only keeps text that a user wrote from overflowing the stack. */
    private static final int MAX_DEPTH = 500;

    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
    private static final Pattern REAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([EeDd][+-]?\\d+\\.?)?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(\\d\\.#)?INF.*");
    private static final Pattern NOT_A_NUMBER =
            Pattern.compile("(?i)[+-]?(\\d\\.#(IND|[QS]?NAN).*|[QS]?NAN[QS]?(\\W.*)?)");

    private final String text;
    private int at;

    private StoredText(String text) {
        this.text = text;
    }

    /** The value that {@link StepText#of} wrote as this text, or nothing if the text is not one value. */
    public static Optional<StepValue> parse(String text) {
        StoredText reader = new StoredText(text);
        try {
            StepValue value = reader.value(0);
            return reader.peek() == '\0' ? Optional.of(value) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /**
     * The value of one attribute of a node. If the node keeps the file's own text for it, that text is used for as long
     * as the attribute's properties and relationships still agree with it.
     *
     * @param node the node's properties, with arrays as lists
     * @param exists tells whether the model has an instance with a STEP id
     */
    public static StepValue valueOf(
            AttributeCodec codec, Map<?, ?> node, List<References.Found> references, LongPredicate exists) {
        if (node.get(codec.keys().step()) instanceof String text) {
            StepValue original = parse(text).orElse(null);
            if (original != null && isUntouched(codec, original, node, references, exists)) {
                return original;
            }
        }
        return codec.decode(node, references);
    }

    /** Whether importing the original text again would give the properties and relationships that are there now. */
    private static boolean isUntouched(
            AttributeCodec codec,
            StepValue original,
            Map<?, ?> node,
            List<References.Found> references,
            LongPredicate exists) {
        Map<String, Object> properties = new HashMap<>();
        if (!Indexes.isTooLong(codec.attribute(), original)) {
            codec.encode(original, (key, value) -> properties.put(key, ArrayView.of(value)));
        }
        Set<References.Found> expected = new HashSet<>();
        References.visit(original, codec.lists(), (stepId, place, depth) -> {
            if (exists.test(stepId)) {
                expected.add(new References.Found(
                        stepId,
                        Arrays.stream(place, 0, depth).asLongStream().boxed().toList()));
            }
        });
        return expected.equals(Set.copyOf(references))
                && codec.keys().natural().stream().allMatch(key -> Objects.equals(properties.get(key), node.get(key)));
    }

    private StepValue value(int depth) {
        require(depth < MAX_DEPTH);
        if (accept('(')) {
            List<StepValue> members = new ArrayList<>();
            while (!accept(')')) {
                require(members.isEmpty() || accept(','));
                members.add(value(depth + 1));
            }
            return new StepValue.Items(members);
        }
        if (accept('\'')) {
            return string();
        }
        if (accept('"')) {
            StepValue binary = new StepValue.Binary(upTo("\""));
            require(accept('"'));
            return binary;
        }
        String word = upTo("(),");
        require(!word.isEmpty());
        if (!accept('(')) {
            return single(word);
        }
        if (NOT_A_NUMBER.matcher(word).matches()) {
            // C libraries print a payload in brackets, as in -nan(ind).
            String payload = upTo(")");
            require(accept(')'));
            return new StepValue.OddNumber(word + "(" + payload + ")" + upTo("(),"), Double.NaN);
        }
        StepValue typed = new StepValue.Typed(word.toUpperCase(Locale.ROOT), value(depth + 1));
        require(accept(')'));
        return typed;
    }

    private String upTo(String delimiters) {
        int start = at;
        while (at < text.length() && delimiters.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    private StepValue string() {
        int start = at;
        int end = text.indexOf('\'', start);
        while (end >= 0 && text.startsWith("''", end)) {
            end = text.indexOf('\'', end + 2);
        }
        require(end >= 0);
        at = end + 1;
        return new StepValue.Text(StepText.decoded(text.substring(start, end)));
    }

    private static StepValue single(String word) {
        char first = word.charAt(0);
        if (word.equals("$") || word.equals("*")) {
            return first == '$' ? StepValue.Absent.UNSET : StepValue.Absent.DERIVED;
        }
        if (first == '#') {
            return new StepValue.Reference(Long.parseLong(word.substring(1)));
        }
        if (first == '.' && word.length() > 1 && word.endsWith(".")) {
            return new StepValue.Literal(word.substring(1, word.length() - 1).toUpperCase(Locale.ROOT));
        }
        return number(word);
    }

    private static StepValue number(String word) {
        if (INFINITE.matcher(word).matches()) {
            return new StepValue.OddNumber(
                    word, word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        if (NOT_A_NUMBER.matcher(word).matches()) {
            return new StepValue.OddNumber(word, Double.NaN);
        }
        require(REAL.matcher(word).matches());
        // A number that is out of range keeps its spelling, which may have Fortran's D or a dot after the exponent.
        double value = Double.parseDouble(word.replaceAll("[Dde]", "E").replaceAll("(E[+-]?\\d+)\\.$", "$1"));
        if (!INTEGER.matcher(word).matches()) {
            return Double.isFinite(value) ? new StepValue.Real(value) : new StepValue.OddNumber(word, value);
        }
        try {
            return new StepValue.Int(Long.parseLong(word));
        } catch (NumberFormatException e) {
            return new StepValue.OddNumber(word, value);
        }
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("not a STEP value");
        }
    }
}
