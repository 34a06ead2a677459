package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.resolver.CompiledPath;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.Roots;
import org.neo4j.driver.Driver;
import org.neo4j.driver.summary.ProfiledPlan;

/** Compiled paths against Cypher written by hand for the same roots, columns, typed values and order. */
record PathQueries(Workspace files) {
    private static final String PLAIN = "{type: '%s', value: %s}";

    /** The hand-written traversal from {@code root}, which leaves out every test that the answer does not need. */
    private record Case(String name, String model, String path, String label, String traversal) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    "storey",
                    "institute",
                    "\\IfcElement.ContainedInStructure.RelatingStructure.Name",
                    "IfcElement",
                    "MATCH (root)-[:ContainedInStructure]->(c)-[:RelatingStructure]->(s) WHERE s.Name IS NOT NULL RETURN "
                            + PLAIN.formatted("IfcLabel", "s.Name") + " ORDER BY c.stepId"),
            new Case(
                    "property",
                    "office",
                    "\\IfcWall.IsDefinedBy['Pset_WallCommon'].RelatingPropertyDefinition\\IfcPropertySet.HasProperties['IsExternal'].NominalValue",
                    "IfcWall",
                    "MATCH (root)-[:IsDefinedBy]->(d)-[:RelatingPropertyDefinition]->(s) WHERE s.Name = 'Pset_WallCommon'"
                            + " MATCH (s)-[h:HasProperties]->(p) WHERE p.Name = 'IsExternal' AND p.NominalValue IS NOT NULL"
                            + " RETURN {type: p.typeOfNominalValue, value: p.NominalValue} ORDER BY d.stepId, h.position"),
            new Case(
                    "layer",
                    "institute",
                    "\\IfcWall.HasAssociations\\IfcRelAssociatesMaterial.RelatingMaterial\\IfcMaterialLayerSetUsage.ForLayerSet.MaterialLayers[1].LayerThickness",
                    "IfcWall",
                    "MATCH (root)-[:HasAssociations]->(a)-[:RelatingMaterial]->()-[:ForLayerSet]->()-[:MaterialLayers {position: 1}]->(l) RETURN "
                            + PLAIN.formatted("IfcNonNegativeLengthMeasure", "l.LayerThickness")
                            + " ORDER BY a.stepId"),
            new Case(
                    "fillings",
                    "institute",
                    "\\IfcWall.HasOpenings.RelatedOpeningElement.HasFillings.RelatedBuildingElement",
                    "IfcWall",
                    "MATCH (root)-[:HasOpenings]->(v)-[:RelatedOpeningElement]->()-[:HasFillings]->(f)-[:RelatedBuildingElement]->(e)"
                            + " RETURN {type: e.ifcType, stepId: e.stepId, elementId: elementId(e)} ORDER BY v.stepId, f.stepId"),
            new Case(
                    "contents",
                    "institute",
                    "\\IfcBuildingStorey.ContainsElements.RelatedElements\\IfcDoor.OverallWidth",
                    "IfcBuildingStorey",
                    "MATCH (root)-[:ContainsElements]->(c)-[r:RelatedElements]->(d:IfcDoor) WHERE d.OverallWidth IS NOT NULL RETURN "
                            + PLAIN.formatted("IfcPositiveLengthMeasure", "d.OverallWidth")
                            + " ORDER BY c.stepId, r.position"),
            new Case(
                    "height",
                    "institute",
                    "\\IfcProduct.ObjectPlacement.RelativePlacement.Location.Coordinates[3]",
                    "IfcProduct",
                    "MATCH (root)-[:ObjectPlacement]->()-[:RelativePlacement]->()-[:Location]->(p) WITH p.Coordinates[2] AS z WHERE z IS NOT NULL RETURN "
                            + PLAIN.formatted("IfcLengthMeasure", "z")));

    void run() throws IOException {
        Path store = files.fresh("store");
        files.run(files.ifcgraph("import", files.institute(7), "--model", "institute", "--store", store));
        files.run(files.ifcgraph("import", files.office(), "--model", "office", "--store", store));
        try (Neo4jProcess server = new Neo4jProcess(files, store)) {
            for (Case each : CASES) {
                compare(server.driver, each);
            }
        }
    }

    private static void compare(Driver driver, Case each) throws IOException {
        Graph graph = Graph.of(driver);
        Statement byHand = Statement.of(
                        "MATCH (root:" + each.label() + ") WHERE root.model = $model WITH root ORDER BY root.stepId"
                                + " RETURN root.model AS model, root.stepId AS stepId, root.ifcType AS ifcType, root.GlobalId AS GlobalId, COLLECT { "
                                + each.traversal() + " } AS values")
                .with("model", each.model());
        CompiledPath path = IfcReference.parse(each.path())
                .compile(graph.model(each.model()).schema());
        Roots roots = Roots.all().in(each.model());
        if (!graph.read(byHand).equals(graph.read(path.statement(roots)))) {
            throw new IllegalStateException("The two answers for " + each.name() + " differ.");
        }
        long theirs = hits(profile(driver, byHand));
        long ours = hits(profile(driver, path.statement(roots)));
        Race.Runner baseline = () -> Race.time(() -> graph.stream(byHand).toList());
        Race alone = Race.run(
                100,
                101,
                baseline,
                () -> Race.time(() -> graph.stream(path.statement(roots)).toList()));
        Race whole = Race.run(
                20,
                101,
                baseline,
                () -> Race.time(() -> path.resolve(graph, roots).toList()));
        Race.row(
                "Path over all roots: " + each.name(),
                theirs + " hits, " + Race.seconds(alone.baseline()),
                ours + " hits, " + Race.seconds(alone.ours()),
                String.format(Locale.ROOT, "%.2fx the hits, %.2fx the time", ours / (double) theirs, alone.ratio()));
        whole.printTime("The same through `resolve`");
    }

    /** The hits from the first root of a path, and whether the plan scans. */
    static String fromOneRoot(Driver driver, String model, String text) {
        Graph graph = Graph.of(driver);
        CompiledPath path = IfcReference.parse(text).compile(graph.model(model).schema());
        long root = path.resolve(graph, Roots.all().in(model))
                .toList()
                .get(0)
                .root()
                .stepId();
        ProfiledPlan plan = profile(driver, path.statement(Roots.stepIds(root).in(model)));
        return hits(plan) + " hits, "
                + (steps(plan).anyMatch(step -> step.operatorType().contains("Scan")) ? "scans" : "no scan");
    }

    private static ProfiledPlan profile(Driver driver, Statement statement) {
        return driver.executableQuery("PROFILE " + statement.text())
                .withParameters(statement.parameters())
                .execute()
                .summary()
                .profile();
    }

    private static long hits(ProfiledPlan plan) {
        return steps(plan).mapToLong(ProfiledPlan::dbHits).sum();
    }

    private static Stream<ProfiledPlan> steps(ProfiledPlan plan) {
        return Stream.concat(Stream.of(plan), plan.children().stream().flatMap(PathQueries::steps));
    }
}
