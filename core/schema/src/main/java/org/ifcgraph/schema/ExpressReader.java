package org.ifcgraph.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the declarations of an EXPRESS schema. Functions, rules and expressions are passed over. */
final class ExpressReader {
    private static final int MAX_NESTING = 16;
    private static final Set<String> CLAUSES = Set.of("DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY");
    private static final List<String> SKIPPED =
            List.of("FUNCTION", "PROCEDURE", "RULE", "CONSTANT", "SUBTYPE_CONSTRAINT");

    private final ExpressLexer in;

    private ExpressReader(ExpressLexer in) {
        this.in = in;
    }

    static Facts read(String source, String text) {
        return new NameBinder(source, new ExpressReader(new ExpressLexer(source, text)).schema()).bind();
    }

    private Facts schema() {
        in.expect("SCHEMA");
        String identifier = Schema.key(in.name());
        in.skipPast(";");
        List<Declaration> types = new ArrayList<>();
        List<Facts.EntityFacts> entities = new ArrayList<>();
        while (!in.accept("END_SCHEMA")) {
            if (in.accept("TYPE")) {
                types.add(typeDeclaration());
            } else if (in.accept("ENTITY")) {
                entities.add(entity());
            } else {
                skipBlock(
                        SKIPPED.stream().filter(in::is).findFirst().orElseThrow(() -> in.unexpected("a declaration")));
            }
        }
        return new Facts(identifier, types, entities);
    }

    private void skipBlock(String keyword) {
        int depth = 0;
        do {
            depth += in.is(keyword) ? 1 : in.is("END_" + keyword) ? -1 : 0;
            in.skip("END_" + keyword);
        } while (depth > 0);
        in.expect(";");
    }

    private Declaration typeDeclaration() {
        String name = in.name();
        in.expect("=");
        Declaration declared;
        if (in.accept("ENUMERATION")) {
            in.expect("OF");
            declared = new Declaration.Enumeration(
                    name, names().stream().map(Schema::key).toList());
        } else if (in.accept("SELECT")) {
            declared = new Declaration.Select(
                    name, names().stream().map(Type.Named::new).toList());
        } else {
            declared = new Declaration.Defined(name, type(0));
        }
        in.expect(";");
        in.skipPast("END_TYPE");
        in.expect(";");
        return declared;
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

    private Type type(int depth) {
        if (depth > MAX_NESTING) {
            throw in.error("collections nest deeper than " + MAX_NESTING);
        }
        for (Type.Kind kind : Type.Kind.values()) {
            if (in.accept(kind.name())) {
                in.skipPast("OF");
                in.accept("OPTIONAL");
                in.accept("UNIQUE");
                return new Type.Aggregate(kind, type(depth + 1));
            }
        }
        for (Type.Simple simple : Type.Simple.values()) {
            if (in.accept(simple.name())) {
                if (in.accept("(")) {
                    in.skipPast(")");
                    in.accept("FIXED");
                }
                return simple;
            }
        }
        return new Type.Named(in.name());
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
                in.skip(";");
            }
        }
        List<Attribute> attributes = new ArrayList<>();
        while (!in.isAny(CLAUSES)) {
            explicit(name, attributes);
        }
        List<String> derived = new ArrayList<>();
        if (in.accept("DERIVE")) {
            while (!in.isAny(CLAUSES)) {
                derived.add(attributeName());
                in.skipPast(";");
            }
        }
        List<Inverse> inverses = new ArrayList<>();
        if (in.accept("INVERSE")) {
            while (!in.isAny(CLAUSES)) {
                inverses.add(inverse(name));
            }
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
        Type type = type(0);
        in.expect(";");
        names.forEach(name -> attributes.add(new Attribute(name, owner, type, optional, false)));
    }

    private Inverse inverse(String owner) {
        String name = attributeName();
        in.expect(":");
        boolean collection = in.accept("SET") || in.accept("BAG");
        if (collection) {
            in.skipPast("OF");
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

    /** EXPRESS ignores letter case. The capital keeps an attribute apart from the graph's own property names. */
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
