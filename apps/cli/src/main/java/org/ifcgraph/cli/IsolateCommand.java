package org.ifcgraph.cli;

import java.io.IOException;
import org.ifcgraph.network.IfcNetworks;
import org.ifcgraph.network.Isolation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "isolate",
        description =
                "Tell which valves, dampers or switches shut an element off, and which terminals are then cut off.")
final class IsolateCommand extends NetworkCommand {
    @Parameters(paramLabel = "ELEMENT", description = ELEMENT)
    private String element;

    @Override
    void answer(IfcNetworks networks) throws IOException {
        Isolation isolation = networks.isolate(element);
        reports.write(() -> networks.report(isolation, reports.wantsPictures()), console());
        print(Isolation.Action.COLUMNS, isolation.actions(), Isolation.Action::cells);
        isolation.notes().forEach(console()::warn);
    }
}
