package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.cli.store.TemporaryFolder;
import org.ifcgraph.mcp.IfcMcpServer;

/** Runs the usual commands on a scratch store, so that the launcher can archive the classes that they load. */
final class TrainingRun {
    private static final String MODEL = """
            ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
            #1=IFCWALL('A',$,'W\\X\\E4ll',$,$,#12,#13,$,.STANDARD.);
            #2=IFCPROPERTYSINGLEVALUE('Width',$,IFCREAL(0.2),$);
            #3=IFCPROPERTYSET('B',$,'Set',$,(#2));
            #4=IFCRELDEFINESBYPROPERTIES('C',$,$,$,(#1),#3);
            #5=IFCCARTESIANPOINTLIST2D(((0.,1.),(2.,3.)));
            #6=IFCDOOR('D',$,'Door',$,$,#12,#13,$,2.,1.,$,.SINGLE_SWING_LEFT.,$);
            #7=IFCBUILDINGSTOREY('E',$,'Ground',$,$,#12,$,$,.ELEMENT.,0.);
            #8=IFCRELCONTAINEDINSPATIALSTRUCTURE('F',$,$,$,(#1,#6),#7);
            #9=IFCSPACE('G',$,'1',$,$,#12,#13,'Hall',$,$,$);
            #10=IFCCARTESIANPOINT((0.,0.,0.));
            #11=IFCAXIS2PLACEMENT3D(#10,$,$);
            #12=IFCLOCALPLACEMENT($,#11);
            #13=IFCPRODUCTDEFINITIONSHAPE($,$,(#14));
            #14=IFCSHAPEREPRESENTATION(#15,'Body','SweptSolid',(#16,#20,#30));
            #15=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#11,$);
            #16=IFCEXTRUDEDAREASOLID(#17,#11,#18,3.);
            #17=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,0.2);
            #18=IFCDIRECTION((0.,0.,1.));
            #19=IFCRELVOIDSELEMENT('G',$,$,$,#1,#40);
            #20=IFCMAPPEDITEM(#21,#22);
            #21=IFCREPRESENTATIONMAP(#11,#23);
            #22=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#10,$,$);
            #23=IFCSHAPEREPRESENTATION(#15,'Body','Brep',(#24));
            #24=IFCFACETEDBREP(#25);
            #25=IFCCLOSEDSHELL((#26));
            #26=IFCFACE((#27));
            #27=IFCFACEOUTERBOUND(#28,.T.);
            #28=IFCPOLYLOOP((#10,#36,#37,#38));
            #30=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#31,#32);
            #31=IFCEXTRUDEDAREASOLID(#34,#11,#18,3.);
            #32=IFCHALFSPACESOLID(#33,.T.);
            #33=IFCPLANE(#11);
            #34=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#35,(#39));
            #35=IFCPOLYLINE((#36,#37,#38,#36));
            #36=IFCCARTESIANPOINT((-4.,-4.,0.));
            #37=IFCCARTESIANPOINT((4.,-4.,0.));
            #38=IFCCARTESIANPOINT((0.,4.,0.));
            #39=IFCCIRCLE(#11,1.);
            #40=IFCOPENINGELEMENT('H',$,$,$,$,#12,#42,$,$);
            #41=IFCSPACE('I',$,'Room',$,$,#12,#42,$,$,$,$);
            #42=IFCPRODUCTDEFINITIONSHAPE($,$,(#43));
            #43=IFCSHAPEREPRESENTATION(#15,'Body','CSG',(#44));
            #44=IFCBLOCK(#11,3.,3.,2.);
            ENDSEC;END-ISO-10303-21;""";

    private static final String RULES = """
            <ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>T</title></info><specifications>
            <specification name="S" ifcVersion="IFC4">
            <applicability><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
            <requirements><material/></requirements>
            </specification></specifications></ids>""";

    private static final String SESSION = """
            {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"R","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"query","arguments":{"cypher":"RETURN 1"}}}
            """;

    private TrainingRun() {}

    static int run(Console console) throws IOException {
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path scratch = folder.path();
            String file = Files.writeString(scratch.resolve("model.ifc"), MODEL).toString();
            String rules =
                    Files.writeString(scratch.resolve("rules.ids"), RULES).toString();
            List<List<String>> commands = List.of(
                    List.of("import", file, "--enrich"),
                    List.of("import", file, "--replace", "--force"),
                    List.of(
                            "resolve",
                            "\\IfcWall.IsDefinedBy['Set'].RelatingPropertyDefinition.HasProperties[1].NominalValue\\IfcReal",
                            "--format=json"),
                    List.of("resolve", "CoordList[1]", "--from=5"),
                    List.of("resolve", "\\IfcDoor.ContainedInStructure.RelatingStructure.Name"),
                    List.of("query", "@spatial-rules"),
                    List.of("query", "MATCH (d:IfcDoor) RETURN count(d)"),
                    List.of("models"),
                    List.of("shapes"),
                    List.of("draw", "-o", scratch.resolve("plan.svg").toString()),
                    List.of("shapes", "--file", file, "--format=csv"),
                    List.of("route", "Room", "Room"),
                    List.of("draw", "-o", scratch.resolve("plan.html").toString()),
                    List.of("enrich"),
                    List.of("enrich", "--shapes"),
                    List.of("describe"),
                    List.of(
                            "table",
                            "--of=IfcWall",
                            "-o",
                            scratch.resolve("walls.xlsx").toString()),
                    List.of(
                            "ids",
                            rules,
                            "--report",
                            scratch.resolve("ids.html").toString()),
                    List.of("draw", "-o", scratch.resolve("plans.html").toString()),
                    List.of(
                            "draw",
                            "--file",
                            file,
                            "-o",
                            scratch.resolve("model.glb").toString()),
                    List.of("diff", "model", file),
                    List.of(
                            "edit",
                            Files.writeString(scratch.resolve("edits.csv"), "GlobalId,Set.Width,New.Note\nA,0.3,new")
                                    .toString()),
                    List.of("edits", "--undo=1"),
                    List.of(
                            "export",
                            "model",
                            "--storey=Ground",
                            "-o",
                            scratch.resolve("part.ifc").toString()),
                    List.of("export", "model", "-o", scratch.resolve("out.ifc").toString()),
                    List.of("drop", "model"));
            Path store = scratch.resolve("store");
            return run(console, store, commands) + share(console, store, file);
        }
    }

    /** An assistant's session, and commands that reach the store through it. */
    private static int share(Console console, Path store, String file) throws IOException {
        try (ReconnectingGraph host =
                new ReconnectingGraph(store.toRealPath(), new StoreWait(Duration.ZERO, console::note), console)) {
            IfcMcpServer.of(host).serve(new ByteArrayInputStream(SESSION.getBytes(UTF_8)), console.out());
            return run(
                    console,
                    store,
                    List.of(
                            List.of("import", file),
                            List.of(
                                    "query",
                                    "MATCH (w:IfcWall) WHERE w.Name = $name RETURN w, count(*)",
                                    "-Pname=Wäll"),
                            List.of("resolve", "Name", "--from=1", "--format=csv")));
        }
    }

    private static int run(Console console, Path store, List<List<String>> commands) {
        int failures = 0;
        for (List<String> command : commands) {
            int code = Main.run(
                    console,
                    Stream.concat(command.stream(), Stream.of("--store=" + store))
                            .toArray(String[]::new));
            failures += code == Main.CHECK_FAILED ? 0 : code;
        }
        return failures;
    }
}
