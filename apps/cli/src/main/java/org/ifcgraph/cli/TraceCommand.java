package org.ifcgraph.cli;

import java.io.IOException;
import org.ifcgraph.network.IfcNetworks;
import org.ifcgraph.network.Network;
import org.ifcgraph.network.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "trace",
        description = {
            "List the pipe, duct and cable networks, or follow one from an element.",
            "Each model is joined by itself, unless you name several with --model or --file."
        })
final class TraceCommand extends NetworkCommand {
    @Parameters(paramLabel = "ELEMENT", arity = "0..1", description = ELEMENT + " Without it, the networks are listed.")
    private @Nullable String element;

    @Option(names = "--upstream", description = "Only go against the flow.")
    private boolean upstream;

    @Option(names = "--downstream", description = "Only go with the flow.")
    private boolean downstream;

    @Override
    void answer(IfcNetworks networks) throws IOException {
        if ((upstream && downstream) || (element == null && (upstream || downstream))) {
            throw usage("Give either --upstream or --downstream, together with an element.");
        }
        if (element == null) {
            reports.write(() -> networks.report(reports.wantsPictures()), console());
            print(Network.COLUMNS, networks.networks(), Network::cells);
            return;
        }
        Trace trace = networks.trace(
                element,
                upstream ? Trace.Direction.UPSTREAM : downstream ? Trace.Direction.DOWNSTREAM : Trace.Direction.BOTH);
        reports.write(() -> networks.report(trace, reports.wantsPictures()), console());
        print(Trace.Step.COLUMNS, trace.steps(), Trace.Step::cells);
        trace.notes().forEach(console()::note);
    }
}
