package org.ifcgraph.importer.internal.step;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.internal.value.StepText;
import org.ifcgraph.cypher.internal.value.StepValue;
import org.ifcgraph.importer.Warning;

/** The first pass: checks a whole file's syntax and limits, and indexes its instances. */
final class FileScanner {
    private static final int SPAN_BYTES = 512 << 10;
    private static final String LAST_WORD = "END-ISO-10303-21";

    /** No entity has this many attributes, so longer records count as one kind. */
    private static final int MANY_ATTRIBUTES = 127;

    private final Source source;
    private final Lexer in;
    private final Parser parser;
    private final LongConsumer progress;
    private final Warnings warnings = new Warnings();
    private final InstanceIndex index = new InstanceIndex();
    private final List<StepFile.Span> spans = new ArrayList<>();
    private final List<int[]> attributeCounts = new ArrayList<>();

    FileScanner(Source source, InputStream text, LongConsumer progress) {
        this.source = source;
        this.in = new Lexer(text);
        this.parser = new Parser(in, source.encoding(), warnings);
        this.progress = progress;
    }

    StepFile scan(Consumer<Header> onHeader) {
        requireFirstWord();
        try {
            Header header = header();
            onHeader.accept(header);
            sections();
            index.seal(warnings);
            return new StepFile(source, header, index, parser.entityNames(), usages(), spans, warnings.toList());
        } catch (SyntaxError e) {
            String instance = parser.stepId < 0
                    ? ""
                    : ", #" + parser.stepId + (parser.line == in.line() ? "" : " (from line " + parser.line + ")");
            throw new IfcGraphException(source.label() + ", line " + in.line() + instance + ": " + e.getMessage(), e);
        }
    }

    private void requireFirstWord() {
        try {
            if (in.next() == Lexer.WORD && in.string().equalsIgnoreCase("ISO-10303-21")) {
                return;
            }
        } catch (SyntaxError e) {
            // It is no IFC file either way.
        }
        throw new IfcGraphException(source.label()
                + ": this is not an IFC file: it does not start with ISO-10303-21. Give an .ifc or .ifczip file.");
    }

    private Header header() {
        parser.expect(';', in.next());
        if (!keyword("HEADER").equals("HEADER")) {
            throw parser.unexpected("HEADER", Lexer.WORD);
        }
        parser.expect(';', in.next());
        parser.mode(true, Limits.HEADER_VALUES);
        List<String> records = new ArrayList<>();
        List<String> schemas = new ArrayList<>();
        for (String name = keyword("a header record"); !name.equals("ENDSEC"); name = keyword("a header record")) {
            parser.line = in.line();
            parser.record();
            StepValue fields = new StepValue.Items(parser.attributes);
            records.add(name + StepText.of(fields));
            if (name.equals("FILE_SCHEMA")) {
                addTexts(fields, schemas);
            }
            if (records.size() > Limits.NAMES || in.offset() > Limits.STRING_BYTES) {
                throw SyntaxError.limit(
                        "the size of the header", records.size() > Limits.NAMES ? Limits.NAMES : Limits.STRING_BYTES);
            }
        }
        parser.expect(';', in.next());
        return new Header(List.copyOf(records), List.copyOf(schemas));
    }

    private static void addTexts(StepValue value, List<String> texts) {
        if (value instanceof StepValue.Items items) {
            items.members().forEach(member -> addTexts(member, texts));
        } else if (value instanceof StepValue.Text text && !text.value().isBlank()) {
            texts.add(text.value().strip());
        }
    }

    private void sections() {
        parser.mode(false, Limits.VALUES_PER_INSTANCE);
        String expected = "DATA or " + LAST_WORD;
        while (true) {
            in.joinLines(false);
            String section = keyword(expected);
            while (isStartOf("DATA", section) || isStartOf(LAST_WORD, section)) {
                section += keyword(expected);
            }
            switch (section) {
                case "DATA" -> {
                    in.joinLines(true);
                    data();
                }
                case "SIGNATURE" -> in.skipSection();
                case "ANCHOR", "REFERENCE" -> {
                    warnings.add(Warning.Kind.IGNORED_SECTION, in.line(), -1, "the " + section + " section");
                    in.skipSection();
                }
                case LAST_WORD -> {
                    long line = in.line();
                    if (in.skipRest()) {
                        warnings.add(Warning.Kind.IGNORED_SECTION, line, -1, "what follows " + LAST_WORD);
                    }
                    return;
                }
                default -> throw parser.unexpected(expected, Lexer.WORD);
            }
        }
    }

    private static boolean isStartOf(String word, String start) {
        return start.length() < word.length() && word.startsWith(start);
    }

    private void data() {
        int token = in.next();
        while (token != ';') {
            // A section's name and schema, which IFC does not use.
            if (token != '(' && token != ')' && token != ',' && token != Lexer.STRING && token != '$') {
                throw parser.unexpected("';'", token);
            }
            token = in.next();
        }
        long spanStart = 0;
        long spanEnd = 0;
        int first = index.size();
        for (token = in.next(); token == Lexer.WORD && in.text[in.from] == '#'; token = in.next()) {
            long start = in.tokenOffset();
            parser.instance();
            if (in.offset() - start > Limits.INSTANCE_BYTES) {
                throw SyntaxError.limit("the number of bytes in one instance", Limits.INSTANCE_BYTES);
            }
            if (index.size() > first && in.offset() - spanStart > SPAN_BYTES) {
                first = addSpan(spanStart, spanEnd, first);
            }
            spanStart = index.size() == first ? start : spanStart;
            spanEnd = in.offset();
            count();
        }
        if (index.size() > first) {
            addSpan(spanStart, spanEnd, first);
        }
        if (token != Lexer.WORD || !in.string().equalsIgnoreCase("ENDSEC")) {
            throw parser.unexpected("an instance or ENDSEC", token);
        }
        parser.expect(';', in.next());
    }

    private void count() {
        index.add(parser.stepId, parser.entity, parser.line);
        if (parser.entity == attributeCounts.size()) {
            attributeCounts.add(new int[MANY_ATTRIBUTES + 1]);
        }
        attributeCounts.get(parser.entity)[Math.min(parser.attributeCount, MANY_ATTRIBUTES)]++;
        parser.stepId = -1;
    }

    private int addSpan(long start, long end, int first) {
        spans.add(new StepFile.Span(start, (int) (end - start), first, index.size() - first));
        progress.accept(end);
        return index.size();
    }

    private List<StepFile.Usage> usages() {
        List<StepFile.Usage> usages = new ArrayList<>();
        for (int entity = 0; entity < attributeCounts.size(); entity++) {
            for (int attributes = 0; attributes <= MANY_ATTRIBUTES; attributes++) {
                int instances = attributeCounts.get(entity)[attributes];
                if (instances > 0) {
                    usages.add(new StepFile.Usage(parser.entityNames().get(entity), attributes, instances));
                }
            }
        }
        return usages;
    }

    private String keyword(String expected) {
        int token = in.next();
        if (token != Lexer.WORD) {
            throw parser.unexpected(expected, token);
        }
        return in.string().toUpperCase(Locale.ROOT);
    }
}
