package org.ifcgraph.importer.internal.step;

import java.util.Locale;
import org.ifcgraph.IfcGraphException;

/** Says what a file is when it is not IFC-SPF. */
final class ForeignFormats {
    private static final String EXPORT = " Export the model as IFC-SPF (.ifc or .ifczip).";

    private ForeignFormats() {}

    /** Refuses a file that starts like something else. */
    static void refuse(String label, String start) {
        String text = start.stripLeading().toLowerCase(Locale.ROOT);
        String verdict;
        if (start.isEmpty()) {
            verdict = "the file is empty. Copy or export it again.";
        } else if (text.startsWith("<!doctype html") || text.startsWith("<html")) {
            verdict = "this is a web page, not an IFC file. Download the model itself.";
        } else if (text.startsWith("<")) {
            verdict = (text.contains("ifc") || text.contains("10303")
                            ? "this is ifcXML, which is not supported."
                            : "this is XML, not an IFC file.")
                    + EXPORT;
        } else if (text.startsWith("{") || text.startsWith("[")) {
            verdict = json(text, label.toLowerCase(Locale.ROOT)) + EXPORT;
        } else if (text.startsWith("version https://git-lfs")) {
            verdict = "this is a Git LFS pointer, not the IFC file. Run 'git lfs pull'.";
        } else if (text.startsWith("%pdf")) {
            verdict = "this is a PDF, not an IFC file." + EXPORT;
        } else if (start.startsWith(StepSource.GZIP)) {
            verdict = "this archive holds a gzip archive. Unpack it and import the .ifc file.";
        } else {
            return;
        }
        throw new IfcGraphException(label + ": " + verdict);
    }

    private static String json(String text, String label) {
        if (text.contains("ifcx") || text.contains("ifc5") || label.endsWith(".ifcx")) {
            return "this is IFC5 (IFCX), which is not supported.";
        }
        return text.contains("ifc") ? "this is ifcJSON, which is not supported." : "this is JSON, not an IFC file.";
    }
}
