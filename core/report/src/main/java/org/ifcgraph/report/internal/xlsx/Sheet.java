package org.ifcgraph.report.internal.xlsx;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One sheet, which is within Excel's limits. Its rows are counted from 0, below the headings. */
public record Sheet(
        String name, List<String> headings, int rows, IntFunction<List<? extends @Nullable Object>> cells) {}
