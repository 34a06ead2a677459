package org.ifcgraph.findings.shared.model;

/**
 * A column of a report. The page starts each row with the finding's objects, kind and storey, so the columns that repeat those are
 * only for files.
 *
 * @param key its name in JSON and in the workbook, or empty if they leave it out
 * @param heading its heading on the page, or empty if the page leaves it out
 * @param isFilter whether the page has a filter for it
 */
public record Column(String key, String heading, boolean isFilter) {
    public static Column of(String key, String heading) {
        return new Column(key, heading, false);
    }

    public static Column inFiles(String key) {
        return of(key, "");
    }

    public static Column onPage(String heading) {
        return of("", heading);
    }

    public Column withFilter() {
        return new Column(key, heading, true);
    }
}
