package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of instances and values. Both passes run it, so that the second accepts all that the first did: the first
 * only checks and counts, and builds nothing.
 */
final class Parser {
    private final Lexer in;
    private final Keywords entities = new Keywords();
    private final Keywords words = new Keywords();
    private final StringDecoder strings;
    private final Warnings warnings;
    private final @Nullable EntityUsage census;
    private int keptNames;
    private boolean builds;
    private int valuesLeft;
    private int valueLimit;

    /** The instance being read, or -1. */
    long stepId = -1;

    long line;
    int entity;
    int attributeCount;

    /** The highest STEP id that any value so far refers to. */
    long highestReference;

    List<StepValue> attributes = List.of();

    Parser(Lexer in, @Nullable Charset encoding, Warnings warnings) {
        this(in, encoding, warnings, null);
    }

    /** The census hears of each value that is not built. */
    Parser(Lexer in, @Nullable Charset encoding, Warnings warnings, @Nullable EntityUsage census) {
        this.census = census;
        this.in = in;
        this.warnings = warnings;
        this.strings = new StringDecoder(encoding, this::warn);
    }

    /** The entity names seen so far, by the number in {@link #entity}. */
    List<String> entityNames() {
        return entities.names();
    }

    /** Sets what the next records may hold, and whether their values are built. */
    void mode(boolean build, int maxValues) {
        builds = build;
        valueLimit = maxValues;
        valuesLeft = maxValues;
    }

    /** Keeps the last instance's entity name. */
    void keepName() {
        keptNames = entities.names().size();
    }

    /** Forgets a name that only an unreadable instance had. */
    void dropName() {
        entities.truncate(keptNames);
    }

    /** Reads the next of the instances that the first pass has found, and tells from where it can be read again. */
    void nextInstance() {
        int token = in.next();
        instance(token == ';' ? in.next() : token);
    }

    /** Reads an instance, from the token of its name to its last bracket. */
    void instance(int name) {
        expect(Lexer.WORD, name);
        line = in.line();
        stepId = reference();
        if (census != null) {
            census.startInstance();
        }
        valuesLeft = valueLimit;
        expect('=', in.next());
        int token = in.next();
        if (token == '(') {
            complexInstance();
        } else {
            requireKeyword(token, "an entity's name");
            entity = entities.code(in.text, in.from, in.to);
            record();
        }
    }

    /** Reads the attributes after a record's name. */
    void record() {
        expect('(', in.next());
        attributes = list(0);
    }

    /** IFC has no complex instances. Such a one is kept as an unknown entity, with a list for each of its parts. */
    private void complexInstance() {
        StringJoiner name = new StringJoiner("+");
        List<StepValue> parts = new ArrayList<>();
        int token = in.next();
        do {
            requireKeyword(token, "an entity's name");
            if (name.add(in.string()).length() > ReaderLimits.WORD_BYTES) {
                throw SyntaxError.limit("the length of a name or number", ReaderLimits.WORD_BYTES);
            }
            expect('(', in.next());
            parts.add(new StepValue.Items(list(0)));
            token = in.next();
        } while (token != ')');
        byte[] joined = (parts.size() == 1 ? name + "+" : name.toString()).getBytes(ISO_8859_1);
        entity = entities.code(joined, 0, joined.length);
        attributes = parts;
        attributeCount = parts.size();
    }

    private List<StepValue> list(int depth) {
        List<StepValue> members = builds ? new ArrayList<>(4) : List.of();
        int count = 0;
        int token = in.next();
        boolean more = token != ')';
        while (more) {
            StepValue member = StepValue.Absent.UNSET;
            if (--valuesLeft < 0) {
                throw SyntaxError.limit("the number of values in one record", valueLimit);
            }
            if (token == ',' || token == ')') {
                warn(Warning.Kind.MISSING_VALUE, "nothing stands before '" + (char) token + "'");
                if (token == ')' && depth > 0) {
                    break;
                }
            } else {
                if (depth == 0 && census != null) {
                    census.attribute(count);
                }
                member = value(token, depth);
                token = in.next();
            }
            if (builds) {
                members.add(member);
            }
            count++;
            more = token == ',';
            if (more) {
                token = in.next();
            } else if (token != ')') {
                throw unexpected("',' or ')'", token);
            }
        }
        attributeCount = count;
        return members;
    }

    private StepValue value(int token, int depth) {
        if (depth > ReaderLimits.NESTING) {
            throw SyntaxError.limit("the depth of nested lists", ReaderLimits.NESTING);
        }
        return switch (token) {
            case Lexer.WORD -> word(depth);
            case '$' -> StepValue.Absent.UNSET;
            case '*' -> builds ? StepValue.Absent.DERIVED : counted(depth, EntityUsage.DERIVED);
            case '(' -> new StepValue.Items(list(depth + 1));
            case Lexer.STRING ->
                builds
                        ? new StepValue.Text(in.plain ? in.string() : strings.decode(in.text, in.from, in.to))
                        : counted(depth, EntityUsage.TEXT);
            case Lexer.BINARY ->
                builds
                        ? new StepValue.Binary(in.string()
                                .toUpperCase(Locale.ROOT)
                                .replaceAll("[\r\n]", "")
                                .replaceAll("\\\\[NF]\\\\", ""))
                        : counted(depth, EntityUsage.BINARY);
            default -> throw unexpected("a value", token);
        };
    }

    private StepValue word(int depth) {
        byte first = in.text[in.from];
        if (first == '#') {
            long target = reference();
            highestReference = Math.max(highestReference, target);
            return builds ? new StepValue.Reference(target) : counted(depth, EntityUsage.REFERENCE);
        }
        if (first == '.' && in.to - in.from > 1 && in.text[in.to - 1] == '.') {
            if (!builds && census != null) {
                census.literal(depth, in.text, in.from + 1, in.to - 1);
            }
            return builds ? new StepValue.Literal(keyword(in.from + 1, in.to - 1)) : StepValue.Absent.UNSET;
        }
        Numbers.Form form = builds ? Numbers.Form.OTHER : Numbers.form(in.text, in.from, in.to);
        if (form != Numbers.Form.OTHER) {
            return counted(depth, form == Numbers.Form.REAL ? EntityUsage.REAL : EntityUsage.INTEGER);
        }
        // Only the spellings of what is not finite start with a letter, and none has an F for its second.
        boolean named = isKeyword() && in.to - in.from > 1 && (in.text[in.from + 1] | 0x20) == 'f';
        StepValue number = named ? null : Numbers.read(in.text, in.from, in.to);
        if (number instanceof StepValue.OddNumber odd) {
            StepValue.OddNumber whole = Double.isNaN(odd.value())
                    ? new StepValue.OddNumber(odd.spelling() + in.acceptMatch(Numbers.NAN_PAYLOAD), odd.value())
                    : odd;
            warn(Warning.Kind.ODD_NUMBER, Warnings.excerpt(whole.spelling()));
            return whole;
        }
        return number != null ? number : typed(depth);
    }

    /** Stands for a value that is not built. */
    private StepValue counted(int depth, int leaf) {
        if (census != null) {
            census.leaf(depth, leaf);
        }
        return StepValue.Absent.UNSET;
    }

    private StepValue typed(int depth) {
        requireKeyword(Lexer.WORD, "a value");
        String type = builds ? keyword(in.from, in.to) : "";
        long outside = census == null ? 0 : census.enterType(depth, in.text, in.from, in.to);
        expect('(', in.next());
        List<StepValue> inner = list(depth + 1);
        if (census != null) {
            census.leaveType(outside);
        }
        // Some exporters leave out the inner brackets of a typed list.
        return new StepValue.Typed(type, inner.size() == 1 ? inner.get(0) : new StepValue.Items(inner));
    }

    private String keyword(int from, int to) {
        int code = words.code(in.text, from, to);
        return words.names().get(code);
    }

    private long reference() {
        long id = in.text[in.from] == '#' ? Numbers.unsigned(in.text, in.from + 1, in.to) : -1;
        if (id < 0) {
            throw unexpected("'#' and a number of at most 63 bits", Lexer.WORD);
        }
        return id;
    }

    private boolean isKeyword() {
        return in.text[in.from] > '9' || in.text[in.from] == '!';
    }

    void requireKeyword(int token, String expected) {
        if (token != Lexer.WORD || !isKeyword()) {
            throw unexpected(expected, token);
        }
    }

    void expect(int mark, int token) {
        if (token != mark) {
            throw unexpected(mark == Lexer.END ? "nothing more" : "'" + (char) mark + "'", token);
        }
    }

    SyntaxError unexpected(String expected, int token) {
        String found = switch (token) {
            case Lexer.WORD -> "'" + Warnings.excerpt(in.string()) + "'";
            case Lexer.STRING -> "a string";
            case Lexer.BINARY -> "a binary";
            default -> token > '~' ? "the byte 0x" + Integer.toHexString(token) : "'" + (char) token + "'";
        };
        // A token that the end of the file cuts short looks wrong too.
        boolean last = token == Lexer.END
                || ((token == Lexer.WORD || token == '/') && in.atEnd())
                || (token == '\\' && in.peek(1) == Lexer.END);
        return last ? SyntaxError.cutOff() : SyntaxError.broken("expected " + expected + " but found " + found);
    }

    private void warn(Warning.Kind kind, String detail) {
        if (builds) {
            warnings.add(kind, line, stepId, detail);
        }
    }
}
