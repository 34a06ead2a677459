package org.ifcgraph.cypher.shared.name;

import java.util.Set;
import java.util.regex.Pattern;

/** The names that ifcgraph adds to a graph. They are lowerCamel, or labels that no IFC edition has as entities. */
public final class Names {
    /** The label of every instance. */
    public static final String INSTANCE = "IfcInstance";

    /** The label of a catalog node. */
    public static final String CATALOG = "IfcModel";

    public static final String MODEL = "model";
    public static final String LOAD_ID = "loadId";
    public static final String STEP_ID = "stepId";
    public static final String IFC_TYPE = "ifcType";
    public static final String GLOBAL_ID = "GlobalId";

    /** On a relationship: the member's place in a flat collection, from 1. */
    public static final String POSITION = "position";

    /** On a relationship: the member's place in each of several nested lists, outermost first. */
    public static final String POSITIONS = "positions";

    /** On a relationship: true if it is an inverse attribute. */
    public static final String INVERSE = "inverse";

    /** On a node: the number of attributes in the file, if that is fewer than the entity has. */
    public static final String ATTRIBUTE_COUNT = "attributeCount";

    /** The STEP text of the attributes that the schema has no name for, and the type of their references. */
    public static final String EXTRA_ATTRIBUTES = "extraAttributes";

    /** On a node: the record of which of its properties and relationships are shortcuts. */
    public static final String DERIVED_HASHES = "derivedHashes";

    /** The keys of an instance that are only for ifcgraph's jobs, and say nothing about the building. */
    public static final Set<String> BOOKKEEPING = Set.of(LOAD_ID, DERIVED_HASHES);

    /** All the keys that ifcgraph gives an instance, apart from those of its attributes and its shortcuts. */
    public static final Set<String> INSTANCE_KEYS =
            Set.of(MODEL, LOAD_ID, STEP_ID, IFC_TYPE, ATTRIBUTE_COUNT, EXTRA_ATTRIBUTES, DERIVED_HASHES);

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private Names() {}

    /**
     * A label, relationship type or property name as Cypher text. This is the only way for a name to get into a
     * statement.
     */
    public static String quote(String name) {
        if (PLAIN.matcher(name).matches()) {
            return name;
        }
        // Cypher reads a Unicode escape before it reads quotes, so a backslash is written as an escape of its own.
        return "`" + name.replace("`", "``").replace("\\", "\\u005C") + "`";
    }
}
