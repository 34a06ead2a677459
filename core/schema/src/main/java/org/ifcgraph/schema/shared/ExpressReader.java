package org.ifcgraph.schema.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Type;

/** Reads the declarations of an EXPRESS schema. Rules and functions are not parsed here, but kept as text. */
final class ExpressReader {
    private static final int MAX_NESTING = 16;
    private static final int MAX_BOUND_DIGITS = 9;
    private static final List<String> CLAUSES = List.of("DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY");

    /** A type expression and the limits that are written in it. */
    private record LimitedType(Type type, Constraints.Limits limits) {}

    private final String source;
    private final String text;
    private final ExpressLexer in;
    private final Map<String, Constraints.Limits> limits = new HashMap<>();
    private final List<Constraints.Unique> uniques = new ArrayList<>();
    private final List<ExpressFile.Excerpt> excerpts = new ArrayList<>();

    ExpressReader(String source, String text) {
        this.source = source;
        this.text = text;
        this.in = new ExpressLexer(source, text, 1, ExpressFile.REMEDY);
    }

    ExpressFile read() {
        in.expect("SCHEMA");
        String identifier = Facts.key(in.name());
        in.skipPast(";");
        List<Declaration> types = new ArrayList<>();
        List<Facts.EntityFacts> entities = new ArrayList<>();
        while (!in.accept("END_SCHEMA")) {
            if (in.accept("TYPE")) {
                types.add(typeDeclaration());
            } else if (in.accept("ENTITY")) {
                entities.add(entity());
            } else {
                otherDeclaration();
            }
        }
        Facts facts = new NameBinder(source, new Facts(identifier, types, entities)).bind();
        return new ExpressFile(facts, new Constraints(limits, uniques), excerpts);
    }

    private void otherDeclaration() {
        if (in.accept("FUNCTION")) {
            keepBlock(ExpressFile.Part.FUNCTION);
        } else if (in.accept("RULE")) {
            keepBlock(ExpressFile.Part.RULE);
        } else if (in.accept("CONSTANT")) {
            while (!in.accept("END_CONSTANT")) {
                keepDefinition(ExpressFile.Part.CONSTANT, "", in.name());
            }
        } else if (in.accept("PROCEDURE")) {
            skipBlock("PROCEDURE");
        } else if (in.accept("SUBTYPE_CONSTRAINT")) {
            skipBlock("SUBTYPE_CONSTRAINT");
        } else {
            throw in.unexpected("a declaration");
        }
        in.expect(";");
    }

    private void keepBlock(ExpressFile.Part part) {
        String name = in.name();
        int start = in.offset();
        int line = in.line();
        skipBlock(part.name());
        excerpts.add(new ExpressFile.Excerpt(part, "", name, text.substring(start, in.offset()), line));
    }

    /** Skips the rest of a block whose keyword has been consumed, including nested blocks of the same kind. */
    private void skipBlock(String keyword) {
        String end = "END_" + keyword;
        for (int depth = 1; depth > 0; in.next(end)) {
            depth += in.is(keyword) ? 1 : in.is(end) ? -1 : 0;
        }
    }

    private void keepDefinition(ExpressFile.Part part, String owner, String name) {
        in.accept(":");
        int start = in.offset();
        int line = in.line();
        excerpts.add(new ExpressFile.Excerpt(part, owner, name, text.substring(start, endOfStatement()), line));
    }

    /** Consumes all tokens up to and including the next semicolon, and returns the offset of that semicolon. */
    private int endOfStatement() {
        while (!in.is(";")) {
            in.next(";");
        }
        int end = in.offset();
        in.expect(";");
        return end;
    }

    /** A rule without a label is named by its position, as in {@code WR2}. */
    private void whereClause(String owner, String end) {
        for (int position = 1; !in.is(end); position++) {
            int start = in.offset();
            int line = in.line();
            String first = in.is(";") ? "" : in.next(end);
            if (in.is(":")) {
                keepDefinition(ExpressFile.Part.WHERE, owner, first);
            } else {
                excerpts.add(new ExpressFile.Excerpt(
                        ExpressFile.Part.WHERE, owner, "WR" + position, text.substring(start, endOfStatement()), line));
            }
        }
    }

    private Declaration typeDeclaration() {
        String name = in.name();
        in.expect("=");
        Declaration declared;
        if (in.accept("ENUMERATION")) {
            in.expect("OF");
            declared = new Declaration.Enumeration(
                    name, names().stream().map(Facts::key).toList());
        } else if (in.accept("SELECT")) {
            declared = new Declaration.Select(
                    name, names().stream().map(Type.Named::new).toList());
        } else {
            LimitedType underlying = type(new ArrayList<>());
            keepLimits(name, underlying.limits());
            declared = new Declaration.Defined(name, underlying.type());
        }
        in.expect(";");
        if (in.accept("WHERE")) {
            whereClause(name, "END_TYPE");
        }
        in.skipPast("END_TYPE");
        in.expect(";");
        return declared;
    }

    private void keepLimits(String name, Constraints.Limits declared) {
        if (declared.width() != Constraints.UNLIMITED || !declared.collections().isEmpty()) {
            limits.put(name, declared);
        }
    }

    private List<String> names() {
        in.expect("(");
        List<String> names = new ArrayList<>();
        do {
            names.add(in.name());
        } while (in.accept(","));
        in.expect(")");
        return names;
    }

    /** @param around the bounds of the collections that enclose this type, to which its own are added */
    private LimitedType type(List<Constraints.Bounds> around) {
        if (around.size() > MAX_NESTING) {
            throw in.error("collections nest deeper than " + MAX_NESTING);
        }
        for (Type.Kind kind : Type.Kind.values()) {
            if (in.accept(kind.name())) {
                around.add(bounds());
                LimitedType member = type(around);
                return new LimitedType(new Type.Aggregate(kind, member.type()), member.limits());
            }
        }
        for (Type.Simple simple : Type.Simple.values()) {
            if (in.accept(simple.name())) {
                int width = in.accept("(") ? numberBefore(")", Constraints.UNLIMITED) : Constraints.UNLIMITED;
                // The number after REAL is a precision, which does not limit the values.
                width = simple == Type.Simple.REAL ? Constraints.UNLIMITED : width;
                boolean fixed = in.accept("FIXED") && width != Constraints.UNLIMITED;
                return new LimitedType(simple, new Constraints.Limits(around, width, fixed));
            }
        }
        return new LimitedType(new Type.Named(in.name()), new Constraints.Limits(around, Constraints.UNLIMITED, false));
    }

    /** Reads what stands between the keyword of a collection and the type of its members. */
    private Constraints.Bounds bounds() {
        boolean bounded = in.accept("[");
        int low = bounded ? numberBefore(":", 0) : 0;
        int high = bounded ? numberBefore("]", Constraints.UNLIMITED) : Constraints.UNLIMITED;
        in.skipPast("OF");
        boolean optional = in.accept("OPTIONAL");
        return new Constraints.Bounds(low, high, in.accept("UNIQUE"), optional);
    }

    /** Consumes a bound or a width and the token after it. Returns {@code otherwise} unless it is a plain number. */
    private int numberBefore(String end, int otherwise) {
        String first = in.next(end);
        boolean plain = in.is(end) && first.length() <= MAX_BOUND_DIGITS;
        for (int i = 0; plain && i < first.length(); i++) {
            plain = Character.isDigit(first.charAt(i));
        }
        in.skipPast(end);
        return plain ? Integer.parseInt(first) : otherwise;
    }

    private Facts.EntityFacts entity() {
        String name = in.name();
        boolean isAbstract = false;
        String supertype = null;
        while (!in.accept(";")) {
            if (in.accept("ABSTRACT")) {
                isAbstract = true;
            } else if (in.accept("SUBTYPE")) {
                in.expect("OF");
                List<String> supertypes = names();
                if (supertypes.size() > 1) {
                    throw in.error(name + " has several supertypes, which IFC schemas never have");
                }
                supertype = supertypes.get(0);
            } else {
                in.next(";");
            }
        }
        List<Attribute> attributes = new ArrayList<>();
        while (!in.isAny(CLAUSES)) {
            explicit(name, attributes);
        }
        List<String> derived = new ArrayList<>();
        if (in.accept("DERIVE")) {
            while (!in.isAny(CLAUSES)) {
                String attribute = attributeName();
                derived.add(attribute);
                keepDefinition(ExpressFile.Part.DERIVED, name, attribute);
            }
        }
        List<Inverse> inverses = new ArrayList<>();
        if (in.accept("INVERSE")) {
            while (!in.isAny(CLAUSES)) {
                inverses.add(inverse(name));
            }
        }
        if (in.accept("UNIQUE")) {
            for (int position = 1; !in.isAny(CLAUSES); position++) {
                uniques.add(unique(name, position));
            }
        }
        if (in.accept("WHERE")) {
            whereClause(name, "END_ENTITY");
        }
        in.skipPast("END_ENTITY");
        in.expect(";");
        return new Facts.EntityFacts(name, supertype, isAbstract, attributes, derived, inverses);
    }

    private void explicit(String owner, List<Attribute> attributes) {
        List<String> names = new ArrayList<>();
        do {
            names.add(attributeName());
        } while (in.accept(","));
        in.expect(":");
        boolean optional = in.accept("OPTIONAL");
        LimitedType type = type(new ArrayList<>());
        in.expect(";");
        for (String name : names) {
            attributes.add(new Attribute(name, owner, type.type(), optional, false));
            keepLimits(owner + "." + name, type.limits());
        }
    }

    private Inverse inverse(String owner) {
        String name = attributeName();
        in.expect(":");
        boolean collection = in.accept("SET") || in.accept("BAG");
        if (collection) {
            keepLimits(owner + "." + name, new Constraints.Limits(List.of(bounds()), Constraints.UNLIMITED, false));
        }
        String referrer = in.name();
        in.expect("FOR");
        String attribute = in.name();
        if (in.accept(".")) {
            attribute = in.name();
        }
        in.expect(";");
        return new Inverse(name, owner, referrer, attribute, collection);
    }

    /** A rule without a label is named by its position, as in {@code UR2}. */
    private Constraints.Unique unique(String owner, int position) {
        String first = attributeName();
        boolean labelled = in.accept(":");
        List<String> attributes = new ArrayList<>(List.of(labelled ? attributeName() : first));
        while (in.accept(",")) {
            attributes.add(attributeName());
        }
        in.expect(";");
        return new Constraints.Unique(owner, labelled ? first : "UR" + position, attributes);
    }

    /**
     * Reads an attribute's name and capitalizes it. EXPRESS ignores letter case, and the capital keeps the name from
     * colliding with the properties that ifcgraph adds to a node.
     */
    private String attributeName() {
        if (in.accept("SELF")) {
            in.expect("\\");
            in.name();
            in.expect(".");
        }
        String name = in.name();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
