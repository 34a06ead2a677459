package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.editor.IfcPart;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.report.shared.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a model, or a part of it, as an IFC file. It has the model as the graph has it now.")
final class ExportCommand extends DatabaseCommand {
    @Parameters(paramLabel = "MODEL", description = "The model's name.")
    private String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write (default: standard output). An .ifczip is zipped.")
    private @Nullable Path output;

    @Option(names = "--of", paramLabel = "SELECTION", description = "Only these products: " + Selector.FORMS + ".")
    private @Nullable String of;

    @Option(names = "--storey", paramLabel = "NAME", description = "Only the products on this storey.")
    private @Nullable String storey;

    @Option(names = "--system", paramLabel = "NAME", description = "Only the products in this system.")
    private @Nullable String system;

    @CommandLine.Mixin
    private Selector selector;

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
        importer.exportWarnings(name).forEach(console()::warn);
        WholeFile.Content content = of == null && storey == null && system == null
                ? out -> importer.export(name, out)
                : part(connection)::write;
        if (output == null) {
            content.writeTo(console().out());
        } else {
            WholeFile.writeIfc(output, content);
        }
        return Main.DONE;
    }

    private IfcPart part(Connection connection) {
        ModelSource source = ModelSource.of(connection.graph(), name);
        IfcPart part = IfcPart.of(source);
        if (of != null) {
            Selected selected = Selector.inStore(selector.parse(of), List.of(source), connection, console());
            selected.whyEmpty().ifPresent(reason -> {
                throw new IfcGraphException(reason);
            });
            part = part.selecting(selected);
        }
        part = storey == null ? part : part.onStorey(storey);
        return system == null ? part : part.inSystem(system);
    }
}
