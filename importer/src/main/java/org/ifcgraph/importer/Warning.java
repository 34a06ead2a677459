package org.ifcgraph.importer;

import java.util.List;
import org.ifcgraph.importer.internal.step.Warnings;

/**
 * All faults of one kind in a file.
 *
 * @param kind what went wrong
 * @param count how often
 * @param occurrences the places, in file order; the first 100,000 at most
 */
public record Warning(Kind kind, long count, List<Occurrence> occurrences) {

    /** Copies the occurrences. */
    public Warning {
        occurrences = List.copyOf(occurrences);
    }

    /** The kinds of fault that an import gets past. Later releases may add kinds. */
    public enum Kind {
        MALFORMED_STRING("malformed string", "The damaged part is kept as written"),
        LEGACY_ENCODING("text that is not UTF-8", "It was read as windows-1252; if that is wrong, name the encoding"),
        UNDECODABLE_TEXT("text that is not in the given encoding", "U+FFFD stands for it; name another encoding"),
        ODD_NUMBER("number that is not finite or is out of range", "The nearest double is stored, with the spelling"),
        MISSING_VALUE("missing value", "It was read as unset"),
        IGNORED_SECTION("content outside the header and data", "It is not imported"),
        UNKNOWN_ENTITY("unknown entity", "Its attributes are kept in extraAttributes; check the schema"),
        ABSTRACT_ENTITY("abstract entity", "It is imported like any other"),
        TOO_FEW_ATTRIBUTES("too few attributes", "The rest are unset"),
        TOO_MANY_ATTRIBUTES("too many attributes", "The surplus is kept in extraAttributes"),
        WRONG_VALUE("value that does not fit its attribute", "It is kept"),
        WRONG_ENTITY("reference to the wrong entity", "The relationship is kept"),
        DANGLING_REFERENCE("dangling reference", "It gets no relationship; its text is kept"),
        REPEATED_ID("repeated id", "The last one wins"),
        REPEATED_GLOBAL_ID("repeated GlobalId", "All the instances are kept"),
        KEY_TOO_LONG("GlobalId too long for an index", "It is kept in stepOfGlobalId"),
        LINE_COMMENT("comment that starts with //", "The rest of its line was passed over"),
        MISSING_SEMICOLON("missing semicolon", "It was read as if it were there"),
        REPEATED_KEYWORD("repeated keyword or semicolon", "It was passed over"),
        NO_END_LINE("missing end line", "The data is whole, unless a further section is lost"),
        PRE_RELEASE_SCHEMA("development or pre-release schema", "That edition fits best; --schema names another"),
        OTHER_MODELS("more models in the zip archive", "Unpack it to import those too"),
        PASSED_OVER("unreadable text passed over", "The rest was salvaged"),
        CUT_OFF("file cut off", "What stands before that was salvaged"),
        DAMAGED_ARCHIVE("damaged archive", "What could be unpacked was salvaged; its values may be wrong"),
        SPACES_FROM("remark on the spaces of another model", "The import itself is whole"),
        EDIT_CONFLICT("edit in conflict", "The revision's value is used, until you edit it again"),
        EDIT_ORPHANED("orphaned edit", "It is kept, and applies again if its object returns");

        private final String title;
        private final String outcome;

        Kind(String title, String outcome) {
            this.title = title;
            this.outcome = outcome;
        }

        /** A few words for this kind. */
        public String title() {
            return title;
        }

        /** What the import did about it. */
        public String outcome() {
            return outcome;
        }
    }

    /**
     * One fault.
     *
     * @param line the line on which its instance starts, or 0 if it concerns the whole file
     * @param stepId its instance, or -1 outside any
     * @param detail what was found there
     */
    public record Occurrence(long line, long stepId, String detail) {
        @Override
        public String toString() {
            return line == 0 ? detail : "line " + line + (stepId < 0 ? "" : ", #" + stepId) + ": " + detail;
        }
    }

    /** One line for all the occurrences. */
    @Override
    public String toString() {
        return Warnings.headline(this) + ". " + kind.outcome + ".";
    }
}
