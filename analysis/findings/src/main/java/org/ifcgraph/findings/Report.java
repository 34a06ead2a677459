package org.ifcgraph.findings;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.report.shared.WholeFile;

/** Findings that are ready to be written. A report is immutable and needs no database. It is not meant to be implemented. */
public interface Report {
    /**
     * Writes to a stream, and leaves it open.
     *
     * @return warnings about what was left out, such as a shape that is too large to draw
     */
    List<String> write(ReportFormat format, OutputStream out) throws IOException;

    /** Writes the format that the file's extension asks for. An existing file is replaced only by a complete one. */
    default List<String> write(Path file) throws IOException {
        ReportFormat format = ReportFormat.forFile(file)
                .orElseThrow(() -> new IfcGraphException(
                        "A report's name must end in .html, .bcf, .bcfzip, .xlsx or .json, unlike " + file + "."));
        List<String> warnings = new ArrayList<>();
        WholeFile.write(file, out -> warnings.addAll(write(format, out)));
        return warnings;
    }
}
