package org.ifcgraph.cypher.shared.value;

import java.util.Map;
import java.util.Set;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Type;

/** What an attribute can hold, with defined types and nested selects resolved. */
public sealed interface Domain {

    /** A string, number, boolean, logical or binary. */
    record Plain(Type.Simple type) implements Domain {}

    record Literals(String enumeration, Set<String> literals) implements Domain {}

    record ListOf(Domain member) implements Domain {}

    /**
     * An instance of one of {@code entities}, or a typed value of one of {@code types}, by upper-case name. An attribute
     * whose type is an entity is a choice of that one entity.
     */
    record Choice(String name, Set<String> entities, Map<String, Member> types) implements Domain {
        public boolean admits(Entity entity) {
            for (String name : entity.lineage()) {
                if (entities.contains(name)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** A defined type or an enumeration, in the schema's spelling. */
    record Member(String name, Domain domain) {}

    /** Whether anything in a value of this domain can be other than a reference. */
    default boolean holdsPlainValues() {
        if (this instanceof ListOf list) {
            return list.member().holdsPlainValues();
        }
        return !(this instanceof Choice choice)
                || choice.types().values().stream()
                        .anyMatch(type -> type.domain().holdsPlainValues());
    }
}
