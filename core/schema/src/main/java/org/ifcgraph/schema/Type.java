package org.ifcgraph.schema;

/** The type of an attribute, or the underlying type of a defined type. */
public sealed interface Type {

    /** A type built into EXPRESS. */
    enum Simple implements Type {
        STRING,
        INTEGER,
        REAL,
        NUMBER,
        BOOLEAN,
        LOGICAL,
        BINARY
    }

    /** The kinds of collection. */
    enum Kind {
        LIST,
        SET,
        BAG,
        ARRAY
    }

    /** A collection of members of one type. */
    record Aggregate(Kind kind, Type member) implements Type {
        @Override
        public String toString() {
            return kind + " OF " + member;
        }
    }

    /** A reference to one of the schema's declarations. See {@link Schema#declaration(Type.Named)}. */
    record Named(String name) implements Type {
        @Override
        public String toString() {
            return name;
        }
    }
}
