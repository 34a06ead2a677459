package example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ifcgraph.clash.IfcClashes;
import org.ifcgraph.editor.EditSheet;
import org.ifcgraph.editor.IfcEditor;
import org.ifcgraph.editor.IfcPart;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.network.IfcNetworks;
import org.ifcgraph.network.Isolation;
import org.ifcgraph.validation.IfcValidator;
import org.ifcgraph.validation.Rules;

/** Checks a heating model, tags a valve, and writes one storey. It needs no database. The arguments are the model and a folder. */
public final class Coordination {
    private Coordination() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        IfcFile model = IfcFile.read(file);

        int violations =
                IfcValidator.with(Rules.none()).validate(model).violations().size();
        System.out.println("Violations: " + violations);
        System.out.println(IfcClashes.of(List.of(model)).find().summary());

        Isolation.Action valve =
                IfcNetworks.of(List.of(model)).isolate("Radiator A").actions().get(0);
        System.out.println(valve.role() + " " + valve.member().element().label());

        String globalId = valve.member().element().globalId().orElseThrow();
        Path tagged = Path.of(arguments[1], "tagged.ifc");
        IfcEditor.editFile(file, EditSheet.of(List.of(globalId), Map.of("Tag", "V-01"), List.of()), tagged);
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1], "ground.ifc"))) {
            IfcPart.of(IfcFile.read(tagged)).onStorey("Ground").write(out);
        }
    }
}
