package example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.ids.Ids;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.objects.IfcObject;
import org.ifcgraph.objects.IfcObjects;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.resolver.CompiledPath;
import org.ifcgraph.resolver.Finding;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Resolution;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.spatial.Escape;
import org.ifcgraph.spatial.IfcRoutes;
import org.ifcgraph.spatial.IfcSpatial;
import org.ifcgraph.spatial.Relation;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** Imports a file into the server at NEO4J_URI, as user neo4j with NEO4J_PASSWORD, and asks it some questions. The arguments are the IFC file and an IDS file. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) {
        String uri = System.getenv("NEO4J_URI");
        AuthToken login = AuthTokens.basic("neo4j", System.getenv("NEO4J_PASSWORD"));
        Path file = Path.of(arguments[0]);

        Config config = Config.builder().withTelemetryDisabled(true).build();
        try (Driver driver = GraphDatabase.driver(uri, login, config)) {
            Graph graph = Graph.of(driver);
            ImportReport report =
                    IfcImporter.of(graph).load(file, ImportOptions.defaults().withReplace(true));
            report.warnings().forEach(System.err::println);

            compileOnce(driver, graph.model(report.model()));
            scheduleAndCheck(IfcResolver.of(graph), report.model());
            objects(graph, report.model());
            requirements(graph, report.model(), Path.of(arguments[1]));
            shapesAndRooms(ModelSource.of(graph, report.model()));
            selection(ModelSource.of(graph, report.model()));
        }
    }

    private static void objects(Graph graph, String model) {
        try (Stream<IfcObject> doors = IfcObjects.of(graph, model).ofType("IfcDoor")) {
            doors.forEach(door -> {
                System.out.println(door.ref().label() + " on "
                        + door.storey().flatMap(Ref::name).orElse("no storey"));
                for (Property property : door.properties()) {
                    property.values()
                            .forEach(datum -> System.out.println(
                                    property.key() + " = " + datum.inSi().value()));
                }
            });
        }
    }

    private static void shapesAndRooms(ModelSource source) {
        try (Stream<Shape> shapes = IfcShapes.of(source).all()) {
            shapes.forEach(shape -> System.out.println(shape.ref().label() + " has the volume " + shape.volume()));
        }

        for (Relation relation : IfcSpatial.of(source).relations().all()) {
            if (relation instanceof Relation.OpensTo opens) {
                System.out.println(
                        opens.from().label() + " opens to " + opens.to().label());
            }
        }
        for (Escape escape : IfcRoutes.of(source).stepFree().escapes()) {
            System.out.println(
                    escape.space().label() + " to an exit: " + escape.route().metres());
        }
    }

    private static void requirements(Graph graph, String model, Path rules) {
        for (Verdict verdict : Ids.read(rules).check(ModelSource.of(graph, model))) {
            System.out.println(
                    verdict.specification().name() + ": " + verdict.failed() + " of " + verdict.applicable() + " fail");
        }
    }

    private static void compileOnce(Driver driver, Model model) {
        CompiledPath width =
                IfcReference.ofType("IfcDoor").attribute("OverallWidth").compile(model.schema());
        Roots doors = Roots.all().in(model.name());
        System.out.println(width.statement(doors).text());

        try (var session = driver.session()) {
            List<Resolution> widths = session.executeRead(
                    transaction -> width.resolve(Graph.in(transaction), doors).toList());
            widths.forEach(door -> door.asNumber().ifPresent(System.out::println));
        }
    }

    private static void scheduleAndCheck(IfcResolver resolver, String model) {
        List<Schedule.Column> columns =
                List.of(Schedule.Column.parse("Name"), Schedule.Column.parse("Pset_DoorCommon.FireRating"));
        for (Schedule.Line door :
                resolver.schedule(Roots.ofType("IfcDoor").in(model), columns).rows()) {
            System.out.println(door.cells());
        }
        for (Finding finding : resolver.check(model)) {
            System.out.println(finding.status() + " " + finding.constraint() + " on #"
                    + finding.object().stepId());
        }
    }

    private static void selection(ModelSource source) {
        Selection selection = Selection.parse("MATCH (w:IfcWall) WHERE w.Name STARTS WITH $prefix RETURN w");
        Selected walls = selection.withParameters(Map.of("prefix", "South")).select(List.of(source));
        walls.whyEmpty().ifPresent(System.err::println);
        System.out.println(
                "Selected: " + Arrays.toString(walls.stepIds(source.model().name())));
    }
}
