package org.ifcgraph.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.network.IfcNetworks;
import org.ifcgraph.objects.Selected;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What the commands trace and isolate share: the models, the sources and the reports. */
abstract class NetworkCommand extends DatabaseCommand {
    static final String ELEMENT = "A GlobalId, STEP id or Name.";

    @CommandLine.Mixin
    private ModelOptions models;

    @Option(
            names = "--source",
            paramLabel = "SELECTION",
            description = "What feeds the networks: " + Selector.FORMS
                    + " (default: boilers, air handlers, distribution boards and the like).")
    private @Nullable String source;

    @CommandLine.Mixin
    private Selector selector;

    @CommandLine.Mixin
    ReportOption reports;

    abstract void answer(IfcNetworks networks) throws IOException;

    @Override
    final int run(Connection connection) throws IOException {
        reports.check(models.files());
        List<ModelSource> sources = models.all(connection, console(), "trace");
        Optional<Selected> chosen = Optional.ofNullable(source)
                .map(text -> models.select(selector.parse(text), sources, connection, console()));
        IfcNetworks networks = models.areNamed() ? IfcNetworks.of(sources) : IfcNetworks.ofEach(sources);
        networks.warnings().forEach(console()::warn);
        answer(chosen.map(networks::withSources).orElse(networks));
        return Main.DONE;
    }
}
