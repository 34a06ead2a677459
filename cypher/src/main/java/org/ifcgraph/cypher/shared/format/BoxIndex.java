package org.ifcgraph.cypher.shared.format;

/** The point indexes on products' boxes. A database has them only once a model has shortcuts from shapes. */
public enum BoxIndex {
    MIN("ifcgraph_box_min", "boxMin"),
    MAX("ifcgraph_box_max", "boxMax");

    public static final String LABEL = "IfcProduct";

    private final String indexName;
    private final String key;

    BoxIndex(String indexName, String key) {
        this.indexName = indexName;
        this.key = key;
    }

    public String indexName() {
        return indexName;
    }

    public String key() {
        return key;
    }

    public String create() {
        return "CREATE POINT INDEX %s IF NOT EXISTS FOR (n:%s) ON (n.%s)".formatted(indexName, LABEL, key);
    }

    public String drop() {
        return "DROP INDEX %s IF EXISTS".formatted(indexName);
    }
}
