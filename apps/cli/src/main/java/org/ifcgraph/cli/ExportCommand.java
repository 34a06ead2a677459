package org.ifcgraph.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.report.shared.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a model as IFC-SPF, as the graph has it now.")
final class ExportCommand extends DatabaseCommand {
    @Parameters(paramLabel = "MODEL", description = "The model's name.")
    private String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write (default: standard output). An .ifczip is zipped.")
    private @Nullable Path output;

    @Override
    boolean onlyPrints() {
        return true;
    }

    @Override
    int run(Connection connection) throws IOException {
        Graph graph = connection.graph();
        Model model = graph.model(name);
        if (model.salvaged()) {
            console()
                    .warn("Model '" + name
                            + "' was salvaged from a damaged file, so the export lacks what could not be read.");
        }
        if (!model.omittedEntities().isEmpty()) {
            console().warn("Model '" + name + "' was imported with --no-geometry, so the export has no shapes.");
        }
        IfcImporter importer = IfcImporter.of(graph);
        if (output == null) {
            importer.export(name, console().out());
        } else {
            String fileName = String.valueOf(output.getFileName());
            WholeFile.write(output, out -> write(importer, fileName, out));
        }
        return Main.DONE;
    }

    private void write(IfcImporter importer, String fileName, OutputStream out) throws IOException {
        if (fileName.toLowerCase(Locale.ROOT).endsWith(".ifczip")) {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry(fileName.substring(0, fileName.length() - "zip".length())));
                importer.export(name, zip);
            }
        } else {
            importer.export(name, out);
        }
    }
}
