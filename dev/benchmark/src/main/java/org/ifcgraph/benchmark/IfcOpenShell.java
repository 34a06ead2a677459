package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The baselines that need IfcOpenShell. {@code IFCOPENSHELL_PYTHON} names a Python that has it. */
record IfcOpenShell(Workspace files) {
    private static final String PYTHON = System.getenv().getOrDefault("IFCOPENSHELL_PYTHON", "python3");

    /** Races one of its jobs against ours, or says that it is not installed. */
    void race(String work, String job, List<Path> models, Race.Runner ours) throws IOException {
        try {
            files.run(files.process(List.of(PYTHON), "-c", "import ifcopenshell"));
        } catch (IOException e) {
            Race.row(work, "IfcOpenShell is not installed", "", "");
            return;
        }
        List<String> program = List.of(
                PYTHON,
                files.root().resolve("dev/benchmark/ifcopenshell_jobs.py").toString(),
                job);
        Race.run(0, 3, () -> files.run(files.process(program, models.toArray())).seconds(), ours)
                .printTime(work + " against IfcOpenShell");
    }
}
