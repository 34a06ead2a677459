package org.ifcgraph.schema;

import java.util.List;

/** An entity or a type that a schema declares. */
public sealed interface Declaration permits Entity, Declaration.Defined, Declaration.Select, Declaration.Enumeration {

    /** The name in the schema's spelling. */
    String name();

    /** A defined type, which gives a new name to another type, such as IfcLabel for STRING. */
    record Defined(String name, Type underlying) implements Declaration {}

    /** A select: a value may be of any of the members, which may themselves be selects. */
    record Select(String name, List<Type.Named> members) implements Declaration {
        /** Copies the members. */
        public Select {
            members = List.copyOf(members);
        }
    }

    /** An enumeration, with its literals in upper case. */
    record Enumeration(String name, List<String> literals) implements Declaration {
        /** Copies the literals. */
        public Enumeration {
            literals = List.copyOf(literals);
        }
    }
}
