package org.ifcgraph.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.editor.Edit;
import org.ifcgraph.editor.IfcEditor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "edits", description = "List the edits that a stored model remembers, or undo them.")
final class EditsCommand extends DatabaseCommand {
    private static final List<String> COLUMNS = List.of("id", "GlobalId", "key", "fileValue", "value", "status");

    @Option(names = "--model", paramLabel = "NAME", description = "The model (default: the only one that has edits).")
    private @Nullable String model;

    @Option(
            names = "--undo",
            paramLabel = "ID",
            arity = "1..*",
            split = ",",
            description = "Undo these edits, and print them.")
    private List<Long> undo = new ArrayList<>();

    @Option(names = "--undo-all", description = "Undo all edits of the model.")
    private boolean undoAll;

    @Override
    int run(Connection connection) {
        if (undoAll && !undo.isEmpty()) {
            throw usage("Give --undo or --undo-all, not both.");
        }
        boolean writes = undoAll || !undo.isEmpty();
        Graph graph = writes ? connection.jobGraph() : connection.graph();
        IfcEditor editor = IfcEditor.of(graph).withListener(new Progress(console()));
        Optional<String> name = Optional.ofNullable(model).or(() -> onlyEdited(graph));
        List<Edit> edits = name.map(editor::edits).orElse(List.of());
        if (writes && name.isPresent()) {
            edits = editor.undo(
                    name.get(), undoAll ? edits.stream().map(Edit::id).toList() : undo);
        } else if (!undo.isEmpty()) {
            throw new IfcGraphException("No model has edits, so there is nothing to undo.");
        }
        print(
                COLUMNS,
                edits,
                edit -> Arrays.asList(
                        edit.id(),
                        edit.globalId(),
                        edit.key(),
                        edit.fileValue().orElse(null),
                        edit.value().orElse(null),
                        edit.status().name()));
        if (edits.isEmpty()) {
            console()
                    .note(name.map(each -> "Model '" + each + "' has no edits.").orElse("No model has edits."));
        } else if (writes) {
            console().note("Edits undone: " + edits.size() + ".");
        }
        return Main.DONE;
    }

    private static Optional<String> onlyEdited(Graph graph) {
        List<String> edited = graph.models().stream()
                .map(Model::name)
                .filter(name -> Catalog.hasEdits(graph, name))
                .toList();
        if (edited.size() > 1) {
            throw new IfcGraphException(
                    "Several models have edits: " + String.join(", ", edited) + ". Name one with --model.");
        }
        return edited.stream().findFirst();
    }
}
