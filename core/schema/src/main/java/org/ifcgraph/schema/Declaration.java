package org.ifcgraph.schema;

import java.util.List;

/** Something that a schema declares by name. */
public sealed interface Declaration permits Entity, Declaration.Defined, Declaration.Select, Declaration.Enumeration {

    /** The name in the schema's spelling. */
    String name();

    /** A new name for another type, such as IfcLabel for STRING. */
    record Defined(String name, Type underlying) implements Declaration {}

    /** A choice among declarations, which may be selects themselves. */
    record Select(String name, List<Type.Named> members) implements Declaration {
        /** Copies the members. */
        public Select {
            members = List.copyOf(members);
        }
    }

    /** A choice among upper-case literals. */
    record Enumeration(String name, List<String> literals) implements Declaration {
        /** Copies the literals. */
        public Enumeration {
            literals = List.copyOf(literals);
        }
    }
}
