package example;

import java.nio.file.Path;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Resolution;
import org.ifcgraph.resolver.Resolutions;
import org.ifcgraph.resolver.Roots;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** Imports the IFC file in the first argument, and prints the storey of each door. */
public final class DoorStoreys {
    private DoorStoreys() {}

    public static void main(String[] arguments) {
        AuthToken login = AuthTokens.basic("neo4j", System.getenv("NEO4J_PASSWORD"));
        Config config = Config.builder().withTelemetryDisabled(true).build();
        try (Driver driver = GraphDatabase.driver(System.getenv("NEO4J_URI"), login, config)) {
            Graph graph = Graph.of(driver);
            ImportOptions options = ImportOptions.defaults().withReplace(true);
            ImportReport report = IfcImporter.of(graph).load(Path.of(arguments[0]), options);
            report.warnings().forEach(System.err::println);

            IfcReference path = IfcReference.parse("\\IfcDoor.ContainedInStructure.RelatingStructure.Name");
            Roots roots = Roots.all().in(report.model());
            try (Resolutions doors = IfcResolver.of(graph).resolve(path, roots)) {
                for (Resolution door : doors) {
                    String storey = door.asString().orElse("no storey");
                    System.out.println(door.root().stepId() + " is on " + storey);
                }
            }
        }
    }
}
