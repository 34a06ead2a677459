package org.ifcgraph.importer.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.Warning;
import org.neo4j.kernel.api.exceptions.Status;

/** What became of one file. */
record FileReport(
        String source,
        String model,
        Status status,
        Optional<String> edition,
        long instances,
        long forwardEdges,
        long inverseEdges,
        List<Warning> warnings,
        boolean salvaged,
        Optional<EnrichReport> shortcuts,
        Optional<ReplaceReport> replacement,
        Optional<IfcGraphException> failure,
        Duration duration)
        implements ImportReport {

    @Override
    public String toString() {
        return source + ": "
                + failure.map(IfcGraphException::getMessage).orElse(status + ", " + instances + " instances");
    }
}
