package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Clashes, networks and validation, as whole processes. */
record Coordination(Workspace files) {
    void clash() throws IOException {
        Path federated = files.corpus().resolveSibling("federated");
        for (List<Path> models : List.of(
                List.of(federated.resolve("Heizung_080729.ifc"), federated.resolve("Anwenderhandbuch_AC13-V8.ifc")),
                List.of(
                        files.corpus().resolve("Schependomlaan_XELLA-Begane_grond.ifc"),
                        files.unpacked(files.corpus().resolve("Schependomlaan_ROOT-kalkzandsteen.ifczip"))),
                List.of(files.office()))) {
            new IfcOpenShell(files)
                    .race(
                            "`clash` " + models.get(0).getFileName(),
                            "clash",
                            models,
                            files.timed(Stream.concat(Stream.of("clash", "--format=csv", "--file"), models.stream())
                                    .toArray()));
        }
        Race.run(
                        0,
                        3,
                        files.timed("shapes", "--format=csv", "--file", files.campus(7)),
                        files.timed("clash", "--format=csv", "--file", files.campus(7)))
                .printTime("`clash` within 7 copies against `shapes`");
    }

    void networks() throws IOException {
        Race.Runner large = files.timed("isolate", "Radiator 1", "--file", heating(100_000));
        Race.run(0, 3, files.timed("shapes", "--format=csv", "--file", heating(100_000)), large)
                .printTime("`isolate` on 100,000 elements against `shapes`");
        Race.run(0, 3, files.timed("isolate", "Radiator 1", "--file", heating(10_000)), large)
                .printTime("The same against 10,000 elements");
    }

    void validate() throws IOException {
        new IfcOpenShell(files)
                .race(
                        "`validate` Office_A",
                        "validate",
                        List.of(files.office()),
                        files.timed("validate", rules(), "--file", files.office()));
        Race.run(
                        0,
                        3,
                        files.timed("import", "--dry-run", files.campus(7)),
                        files.timed("validate", rules(), "--file", files.campus(7)))
                .printTime("`validate` 7 copies against `import --dry-run`");
    }

    void scale() throws IOException {
        for (int copies : List.of(7, 70)) {
            files.run(files.ifcgraph("import", files.campus(copies), "--store", files.fresh("campus-" + copies)));
        }
        for (List<String> command : List.of(List.of("clash", "--format=csv"), List.of("validate", rules()))) {
            Race.run(
                            0,
                            1,
                            files.inSmallHeap(command.get(0), command.get(1), "--store", files.work("campus-7")),
                            files.inSmallHeap(command.get(0), command.get(1), "--store", files.work("campus-70")))
                    .printTime("`" + command.get(0) + "` on 70 stored copies against 7, 2 GB heap");
        }
        files.fresh("campus-7");
        files.fresh("campus-70");
    }

    private String rules() {
        return "--rules=" + files.corpus().resolveSibling("express");
    }

    /** A boiler and a straight main without ports. Each metre of the main has a branch with a valve and a radiator. */
    private Path heating(int elements) throws IOException {
        Path file = files.work("heating-" + elements + ".ifc");
        StringBuilder text = new StringBuilder("""
                ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
                #1=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#3,$);#2=IFCCARTESIANPOINT((0.,0.,0.));#3=IFCAXIS2PLACEMENT3D(#2,$,$);
                #4=IFCDIRECTION((1.,0.,0.));#5=IFCDIRECTION((0.,1.,0.));#6=IFCDIRECTION((0.,0.,1.));
                #7=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.025);#8=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.6,0.6);
                """);
        int id = element(text, 10, "BOILER", "Boiler", -1, 0, "#4", "#8", 1);
        for (int i = 0; i < elements / 4; i++) {
            id = element(text, id, "PIPESEGMENT", "Main", i, 0, "#4", "#7", 1);
            id = element(text, id, "PIPESEGMENT", "Branch", i + 0.5, 0.025, "#5", "#7", 0.975);
            id = element(text, id, "VALVE", "Valve " + i, i + 0.5, 1, "#5", "#7", 0.1);
            id = element(text, id, "SPACEHEATER", "Radiator " + i, i + 0.5, 1.1, "#5", "#8", 0.1);
        }
        return Files.writeString(file, text.append("ENDSEC;END-ISO-10303-21;"));
    }

    /** Adds an extruded element, and gives the next free id. */
    private static int element(
            StringBuilder text,
            int id,
            String entity,
            String name,
            double x,
            double y,
            String axis,
            String profile,
            double length) {
        text.append("#" + id + "=IFCCARTESIANPOINT((" + x + "," + y + ",0.));\n")
                .append("#" + (id + 1) + "=IFCAXIS2PLACEMENT3D(#" + id + "," + axis + ",#6);\n")
                .append("#" + (id + 2) + "=IFCLOCALPLACEMENT($,#" + (id + 1) + ");\n")
                .append("#" + (id + 3) + "=IFCEXTRUDEDAREASOLID(" + profile + ",#3,#6," + length + ");\n")
                .append("#" + (id + 4) + "=IFCSHAPEREPRESENTATION(#1,'Body','SweptSolid',(#" + (id + 3) + "));\n")
                .append("#" + (id + 5) + "=IFCPRODUCTDEFINITIONSHAPE($,$,(#" + (id + 4) + "));\n")
                .append("#" + (id + 6) + "=IFC" + entity + "('" + String.format(Locale.ROOT, "%022d", id) + "',$,'"
                        + name + "',$,$,#" + (id + 2) + ",#" + (id + 5) + ",$,$);\n");
        return id + 7;
    }
}
