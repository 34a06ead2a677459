package org.ifcgraph.ids.internal.rules;

import java.util.Optional;
import java.util.stream.Stream;

/** Something that an object may have. Equal facets give equal outcomes, wherever they stand. */
public sealed interface Facet {
    /** In plain words. */
    String text();

    /** All its parameters that are given. */
    Stream<Constraint> constraints();

    record OfEntity(Constraint name, Optional<Constraint> predefinedType) implements Facet {
        @Override
        public Stream<Constraint> constraints() {
            return Stream.concat(Stream.of(name), predefinedType.stream());
        }

        @Override
        public String text() {
            return "entity " + name.asName() + part(" of predefined type ", predefinedType);
        }
    }

    record OfAttribute(Constraint name, Optional<Constraint> value) implements Facet {
        @Override
        public Stream<Constraint> constraints() {
            return Stream.concat(Stream.of(name), value.stream());
        }

        @Override
        public String text() {
            return "attribute " + name.asName() + part(" with value ", value);
        }
    }

    record OfClassification(Optional<Constraint> system, Optional<Constraint> value) implements Facet {
        @Override
        public Stream<Constraint> constraints() {
            return Stream.concat(system.stream(), value.stream());
        }

        @Override
        public String text() {
            return "classification" + part(" ", value) + part(" in system ", system);
        }
    }

    record OfProperty(Constraint set, Constraint name, Optional<String> dataType, Optional<Constraint> value)
            implements Facet {
        @Override
        public Stream<Constraint> constraints() {
            return Stream.concat(Stream.of(set, name), value.stream());
        }

        @Override
        public String text() {
            return "property "
                    + (set.isSimple() && name.isSimple()
                            ? set.asName() + "." + name.asName()
                            : name.asName() + " in set " + set.asName())
                    + dataType.map(" (%s)"::formatted).orElse("")
                    + part(" with value ", value);
        }
    }

    record OfMaterial(Optional<Constraint> value) implements Facet {
        @Override
        public Stream<Constraint> constraints() {
            return value.stream();
        }

        @Override
        public String text() {
            return "material" + part(" ", value);
        }
    }

    record PartOf(OfEntity whole, Relation relation) implements Facet {
        @Override
        public Stream<Constraint> constraints() {
            return whole.constraints();
        }

        @Override
        public String text() {
            return relation.noun() + " of " + whole.text();
        }
    }

    /** How a part is tied to its whole. */
    enum Relation {
        ANY("", "whole"),
        AGGREGATES("IFCRELAGGREGATES", "aggregate"),
        GROUP("IFCRELASSIGNSTOGROUP", "group"),
        CONTAINED("IFCRELCONTAINEDINSPATIALSTRUCTURE", "container"),
        NESTS("IFCRELNESTS", "nesting host"),
        OPENING("IFCRELVOIDSELEMENT IFCRELFILLSELEMENT", "opening or its host");

        private final String written;
        private final String noun;

        Relation(String written, String noun) {
            this.written = written;
            this.noun = noun;
        }

        String written() {
            return written;
        }

        /** What the whole is to its part. */
        public String noun() {
            return noun;
        }
    }

    private static String part(String before, Optional<Constraint> constraint) {
        return constraint.map(each -> before + each.text()).orElse("");
    }
}
