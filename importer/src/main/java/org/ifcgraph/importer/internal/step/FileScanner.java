package org.ifcgraph.importer.internal.step;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.importer.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The first pass: checks a whole file's syntax and limits, and indexes its instances. It reads one statement at a time,
 * which is an instance, a header record, or a keyword that opens or closes a section.
 */
final class FileScanner {
    static final String LAST_WORD = "END-ISO-10303-21";

    private static final String FIRST_WORD = "ISO-10303-21";
    private static final List<String> FRAME = List.of("HEADER", "DATA", "ENDSEC", LAST_WORD);

    private enum Place {
        START,
        HEADER,
        BETWEEN_SECTIONS,
        DATA,
        END
    }

    private final StepSource source;
    private final StepSource.Opened opened;
    private final Consumer<Header> onHeader;
    private final Warnings warnings = new Warnings();
    private final Lexer in;
    private final EntityUsage census = new EntityUsage();
    private final Parser parser;
    private final Salvage salvage;
    private final HeaderRecords records = new HeaderRecords();
    private final InstanceIndex index = new InstanceIndex();
    private final Spans spans;
    private Place place = Place.START;
    private boolean begun;

    /** Set when the first DATA section opens. */
    private @Nullable Header header;

    FileScanner(StepSource source, StepSource.Opened opened, Consumer<Header> onHeader, LongConsumer progress) {
        this.source = source;
        this.opened = opened;
        this.onHeader = onHeader;
        this.in = new Lexer(opened.text(), warnings);
        this.parser = new Parser(in, source.encoding(), warnings, census);
        this.salvage = new Salvage(in, warnings);
        this.spans = new Spans(progress);
        parser.mode(true, ReaderLimits.HEADER_VALUES);
    }

    StepFile scan() {
        boolean declared = startsWithFirstWord();
        if (!declared && !source.salvages()) {
            throw notIfc();
        }
        if (!declared) {
            salvage.report(Warning.Kind.PASSED_OVER, 1, -1, "the start (" + FIRST_WORD + " is missing)");
        }
        while (place != Place.END) {
            try {
                statement();
            } catch (SyntaxError e) {
                recover(e);
            }
        }
        opened.remarks().forEach(remark -> warnings.add(Warning.Kind.OTHER_MODELS, 0, -1, remark));
        opened.damage().get().ifPresent(damage -> salvage.report(Warning.Kind.DAMAGED_ARCHIVE, 0, -1, damage));
        if (salvage.foundDamage() && index.size() == 0) {
            throw !declared
                    ? notIfc()
                    : new IfcGraphException(source.label() + ": there is nothing to salvage, since no instance can be"
                            + " read (" + salvage.firstDamage() + "). Copy or export the model again.");
        }
        index.seal(warnings);
        List<String> entities = parser.entityNames();
        return new StepFile(
                source,
                header(),
                index,
                entities,
                census.usages(entities),
                census.forms(entities),
                spans.finish(),
                warnings.toList(),
                salvage.foundDamage(),
                parser.highestReference);
    }

    private boolean startsWithFirstWord() {
        try {
            in.upcoming(source.salvages());
            return in.sees(FIRST_WORD);
        } catch (SyntaxError e) {
            throw notIfc();
        }
    }

    private IfcGraphException notIfc() {
        return new IfcGraphException(source.label() + ": this is not an IFC file: it does not start with " + FIRST_WORD
                + ". Give an .ifc, .ifczip or .ifc.gz file.");
    }

    private Header header() {
        if (header == null) {
            header = records.toHeader();
            onHeader.accept(header);
        }
        return header;
    }

    private void statement() {
        parser.stepId = -1;
        int first = in.upcoming(source.salvages());
        boolean fenced = first != Lexer.END && source.salvages() && salvage.fence(header == null);
        boolean instance = first == '#' && place == Place.DATA;
        if (instance) {
            instance();
        }
        if (fenced || !instance) {
            spans.endRun();
        }
        if (!instance) {
            frame(first);
        }
        in.unfence();
    }

    private void instance() {
        long start = in.offset();
        parser.instance(in.next());
        long end = in.offset();
        if (end - start > ReaderLimits.INSTANCE_BYTES) {
            throw SyntaxError.limit("the number of bytes in one instance", ReaderLimits.INSTANCE_BYTES);
        }
        // An instance whose last bracket is closed is whole, though the file ends there.
        if (!(source.salvages() && upcoming() == Lexer.END) && semicolon()) {
            end = in.offset() - end < Window.SLACK ? in.offset() : end;
        }
        if (parser.entity >= ReaderLimits.NAMES) {
            throw SyntaxError.fileLimit("the number of different entity names", ReaderLimits.NAMES);
        }
        index.add(parser.stepId, parser.entity, parser.line, start);
        parser.keepName();
        census.endInstance(parser.entity, parser.attributeCount);
        spans.add(start, end);
    }

    private int upcoming() {
        in.unfence();
        return in.upcoming(false);
    }

    /** Ends a statement, and tells whether its semicolon was there. It may be missing where the next clearly starts. */
    private boolean semicolon() {
        long line = in.line();
        int next = upcoming();
        if (next == ';') {
            in.take();
            return true;
        }
        boolean record = place == Place.HEADER && in.past("FILE_", 0) >= 0;
        if (!record && !in.seesInstance() && FRAME.stream().noneMatch(in::sees)) {
            throw parser.unexpected("';'", in.next());
        }
        warnings.add(Warning.Kind.MISSING_SEMICOLON, line, parser.stepId, "none stands before what follows");
        return false;
    }

    /** Reads a statement that is no instance of a DATA section. */
    private void frame(int first) {
        long line = in.line();
        if (first == Lexer.END) {
            endEarly(line);
        } else if (first == ';') {
            in.take();
            repeated(line, "';'");
        } else if (in.accept("HEADER")) {
            openHeader(line);
        } else if (header == null && in.accept(FIRST_WORD)) {
            if (begun) {
                repeated(line, FIRST_WORD);
            }
            begun = true;
            semicolon();
        } else if (place != Place.START && in.accept("ENDSEC")) {
            closeSection(line);
        } else if (source.salvages() && in.seesInstance()) {
            salvage.report(Warning.Kind.PASSED_OVER, line, -1, "nothing (DATA is missing before this line)");
            openData();
        } else if (source.salvages() && place == Place.DATA && in.sees(LAST_WORD)) {
            salvage.report(Warning.Kind.PASSED_OVER, line, -1, "nothing (ENDSEC is missing before this line)");
            place = Place.BETWEEN_SECTIONS;
        } else if (place == Place.BETWEEN_SECTIONS
                || (place == Place.HEADER && records.startedAgain() && in.sees("DATA"))) {
            section(line);
        } else if (place == Place.HEADER) {
            headerRecord();
        } else {
            throw parser.unexpected(place == Place.START ? "HEADER" : "an instance or ENDSEC", in.next());
        }
    }

    private void repeated(long line, String what) {
        warnings.add(Warning.Kind.REPEATED_KEYWORD, line, -1, what);
    }

    private void openHeader(long line) {
        if (place != Place.START) {
            repeated(line, "HEADER");
            records.startAgain();
        }
        place = header == null ? Place.HEADER : place;
        semicolon();
    }

    private void closeSection(long line) {
        semicolon();
        if (place == Place.BETWEEN_SECTIONS) {
            repeated(line, "ENDSEC");
        }
        place = Place.BETWEEN_SECTIONS;
    }

    private void headerRecord() {
        parser.line = in.line();
        parser.requireKeyword(in.next(), "a header record");
        String name = in.string().toUpperCase(Locale.ROOT);
        parser.record();
        semicolon();
        records.add(name, parser.attributes);
    }

    private void section(long line) {
        if (in.accept("DATA")) {
            if (upcoming() == '(') {
                // A section's name and schema, which IFC does not use.
                parser.mode(false, ReaderLimits.HEADER_VALUES);
                parser.record();
            }
            semicolon();
            openData();
        } else if (in.past("SIGNATURE", 0) >= 0) {
            in.skipSection(false);
        } else if (in.sees("ANCHOR") || in.sees("REFERENCE")) {
            String name = in.sees("ANCHOR") ? "ANCHOR" : "REFERENCE";
            in.skipSection(true);
            warnings.add(Warning.Kind.IGNORED_SECTION, line, -1, "the " + name + " section");
        } else if (in.accept(LAST_WORD)) {
            in.unfence();
            if (in.skipRest()) {
                warnings.add(Warning.Kind.IGNORED_SECTION, line, -1, "what follows " + LAST_WORD);
            }
            place = Place.END;
        } else {
            int token = in.next();
            boolean partOfLastWord =
                    token == Lexer.WORD && LAST_WORD.startsWith(in.string().toUpperCase(Locale.ROOT));
            SyntaxError unexpected = parser.unexpected("DATA or " + LAST_WORD, token);
            if (!partOfLastWord || upcoming() != Lexer.END) {
                throw unexpected;
            }
            endEarly(line);
        }
    }

    private void openData() {
        header();
        parser.mode(false, ReaderLimits.VALUES_PER_INSTANCE);
        place = Place.DATA;
    }

    private void endEarly(long line) {
        if (place != Place.BETWEEN_SECTIONS || header == null) {
            throw SyntaxError.cutOff();
        }
        warnings.add(Warning.Kind.NO_END_LINE, line, -1, LAST_WORD + " does not follow the last ENDSEC");
        place = Place.END;
    }

    private void recover(SyntaxError error) {
        if (!source.salvages() || error.kind() == SyntaxError.Kind.FATAL) {
            String instance = parser.stepId < 0
                    ? ""
                    : ", #" + parser.stepId + (parser.line == in.line() ? "" : " (from line " + parser.line + ")");
            throw new IfcGraphException(
                    source.label() + ", line " + in.line() + instance + ": " + error.getMessage(), error);
        }
        parser.dropName();
        spans.endRun();
        switch (salvage.resume(error, parser.stepId, header == null)) {
            case INSTANCE -> openData();
            case HEADER_RECORD -> place = Place.HEADER;
            case SECTION_END -> place = header == null ? Place.HEADER : Place.DATA;
            case LAST_WORD -> place = Place.BETWEEN_SECTIONS;
            case NONE -> place = Place.END;
        }
    }
}
