package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Enriching and schedules, as whole processes. */
record Answers(Workspace files) {
    private static final List<String> INSTITUTE_COLUMNS = List.of(
            "Pset_WallCommon.ThermalTransmittance",
            "Pset_DoorCommon.FireRating",
            "Pset_WindowCommon.ThermalTransmittance",
            "BaseQuantities.Width",
            "BaseQuantities.Height",
            "BaseQuantities.Length",
            "BaseQuantities.NetVolume",
            "BaseQuantities.GrossVolume",
            "BaseQuantities.Area",
            "BaseQuantities.Perimeter");

    private static final List<String> OFFICE_COLUMNS = List.of(
            "Pset_WallCommon.IsExternal",
            "Pset_WallCommon.LoadBearing",
            "Pset_WallCommon.Reference",
            "Pset_DoorCommon.FireRating",
            "PSet_Revit_Dimensions.Length",
            "PSet_Revit_Dimensions.Area",
            "PSet_Revit_Dimensions.Volume",
            "PSet_Revit_Constraints.Level",
            "PSet_Revit_Phasing.Phase Created",
            "PSet_Revit_Type_Identity Data.Assembly Code");

    void enrich() throws IOException {
        for (Path file : List.of(files.institute(7), files.office())) {
            Race.run(0, 3, () -> load(file, "store"), () -> load(file, "store", "--enrich"))
                    .printTime("`import --enrich` of " + file.getFileName() + " against `import`");
        }
    }

    void table() throws IOException {
        table(files.institute(7), INSTITUTE_COLUMNS);
        table(files.office(), OFFICE_COLUMNS);
    }

    private void table(Path file, List<String> columns) throws IOException {
        load(file, "store");
        Race.run(1, 5, () -> schedule("store", List.of("Name")), () -> schedule("store", columns))
                .printTime("Ten property columns of " + file.getFileName() + " against `Name`");
    }

    void scale() throws IOException {
        files.store(7);
        files.store(70);
        List<String> whole = List.of("-o", files.work("schedule.xlsx").toString());
        Race.run(0, 1, () -> schedule("store-7", whole), () -> schedule("store-70", whole))
                .printTime("A whole schedule of 70 copies against 7, 2 GB heap");
        Race.run(0, 1, () -> run("store-7", List.of("enrich")), () -> run("store-70", List.of("enrich")))
                .printTime("`enrich` of 70 copies against 7, 2 GB heap");
        files.fresh("store-7");
        files.fresh("store-70");
    }

    private double load(Path file, String store, String... options) throws IOException {
        files.fresh(store);
        return run(
                store,
                Stream.concat(Stream.of("import", file.toString()), Stream.of(options))
                        .toList());
    }

    private double schedule(String store, List<String> arguments) throws IOException {
        return run(
                store,
                Stream.concat(Stream.of("table", "--of", "IfcElement", "--format=csv"), arguments.stream())
                        .toList());
    }

    private double run(String store, List<String> arguments) throws IOException {
        ProcessBuilder command =
                files.ifcgraph(Stream.concat(arguments.stream(), Stream.of("--store", files.work(store)))
                        .toArray());
        command.environment().put("JAVA_OPTS", "-Xmx2g");
        return files.run(command).seconds();
    }
}
