package org.ifcgraph.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Finds the model that a node belongs to. Every call asks the catalog, since a model can be replaced at any time. */
final class ModelLookup {
    private static final Label INSTANCE = Label.label(Names.INSTANCE);
    private static final Label CATALOG = Label.label(Names.CATALOG);

    /** The cache key. Neo4j reuses element ids, so the time of the import is needed to tell imports apart. */
    private record Import(String elementId, Object importedAt) {}

    private static final Cache<Import, Model> READ = new Cache<>(256);

    private ModelLookup() {}

    static Model of(Transaction transaction, Node node) {
        if (!node.hasLabel(INSTANCE) || !(node.getProperty(Names.MODEL, null) instanceof String name)) {
            throw new IfcGraphException(
                    "This node is not an IFC instance. Pass one that ifcgraph imported, as from MATCH (n:IfcInstance).");
        }
        Object loadId = node.getProperty(Names.LOAD_ID, 0L);
        try (ResourceIterator<Node> entries = transaction.findNodes(CATALOG, "name", name)) {
            while (entries.hasNext()) {
                Node entry = entries.next();
                if (!(entry.getProperty("formatVersion", null) instanceof Long version)) {
                    continue;
                }
                if (version > Catalog.FORMAT_VERSION) {
                    throw Catalog.newerFormat(name, version);
                }
                if (loadId.equals(entry.getProperty(Names.LOAD_ID, null))
                        && Catalog.COMPLETE.equals(entry.getProperty("state", null))) {
                    return READ.get(
                            new Import(entry.getElementId(), entry.getProperty("importedAt", "")), () -> read(entry));
                }
            }
        }
        throw new IfcGraphException(
                "This node of model '" + name + "' does not belong to a complete model, because its import or drop"
                        + " has not finished. Use only nodes whose model and loadId are those of an IfcModel {state: 'complete'}.");
    }

    private static Model read(Node entry) {
        Map<String, Object> properties = new HashMap<>(entry.getAllProperties());
        properties.replaceAll((key, value) -> value instanceof String[] members ? List.of(members) : value);
        return CatalogEntry.of(properties);
    }
}
