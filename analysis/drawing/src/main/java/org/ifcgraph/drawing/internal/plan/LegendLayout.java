package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.report.shared.Numbers;

/** Lays a legend and a scale bar out in a strip below a plan. All lengths are in pixels. */
final class LegendLayout {
    private static final int MARGIN = 30;
    private static final int ROW_HEIGHT = 22;
    private static final int GAP = 14;
    private static final int SAMPLE_WIDTH = 28;
    private static final int LONGEST_SCALE_BAR = 220;
    private static final double TEXT_SIZE = 12;
    private static final double TITLE_SIZE = 15;

    /** Bold text is this much wider. */
    private static final double BOLD = 1.12;

    private final int width;
    private final List<Sheet.Group> groups = new ArrayList<>();
    private final List<Sheet.Text> texts = new ArrayList<>();
    private double x;
    private int y;

    private LegendLayout(int width) {
        this.width = width;
    }

    static Sheet sheet(Legend legend, Paper paper) {
        LegendLayout layout = new LegendLayout(paper.width());
        layout.title(legend.title(), legend.subtitle());
        layout.scaleBar(paper.scale());
        layout.endRow();
        legend.entries().forEach(layout::entry);
        if (!legend.colours().isEmpty()) {
            layout.newRowWith(legend.coloursHeading(), true);
            legend.colours().forEach(layout::entry);
        }
        legend.notes().forEach(note -> layout.newRowWith(note, false));
        int height = layout.y + 18;
        // The background hides what runs off the plan, such as the terrain.
        layout.groups.add(
                0,
                Sheet.Group.of(new Sheet.Stroke(
                        Pen.of(0xFFFFFF, 0xFFFFFF, 0.1), List.of(Line.rectangle(0, 0, paper.width(), height)))));
        return new Sheet("Legend", paper.width(), height, layout.groups, layout.texts);
    }

    private void title(String title, String subtitle) {
        y = ROW_HEIGHT + 2;
        String fitted = Sheet.Text.fit(title, BOLD * TITLE_SIZE, width / 3.0);
        texts.add(new Sheet.Text(fitted, MARGIN, y, TITLE_SIZE, Sheet.Align.START, true, Pen.INK));
        double from = MARGIN + Sheet.Text.width(fitted, BOLD * TITLE_SIZE) + GAP;
        String rest = Sheet.Text.fit(subtitle, TEXT_SIZE, width - from - LONGEST_SCALE_BAR - 2 * MARGIN - GAP);
        texts.add(new Sheet.Text(rest, from, y, TEXT_SIZE, Sheet.Align.START, false, Pen.SOFT));
        y += 6;
    }

    /** Its length is 1, 2 or 5 times a power of ten, in metres. It stands at the right end of the title's row. */
    private void scaleBar(double pixelsPerMetre) {
        double most = LONGEST_SCALE_BAR / pixelsPerMetre;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        int multiple = most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1;
        double length = multiple * power * pixelsPerMetre;
        double from = width - MARGIN - GAP - length;
        int steps = multiple == 2 ? 4 : 5;
        for (int step = 0; step < steps; step++) {
            groups.add(Sheet.Group.of(new Sheet.Stroke(
                    Pen.of(step % 2 == 0 ? Pen.INK : 0xFFFFFF, Pen.INK, 0.8),
                    List.of(Line.rectangle(from + step * length / steps, 20, length / steps, 5)))));
        }
        texts.add(new Sheet.Text("0", from, 15, 11, Sheet.Align.MIDDLE, false, Pen.INK));
        texts.add(new Sheet.Text(
                Numbers.rounded(multiple * power) + " m", from + length, 15, 11, Sheet.Align.MIDDLE, false, Pen.INK));
    }

    private void endRow() {
        x = width;
    }

    /** Takes some width on this row, or else on a new one, and returns where it starts. */
    private double reserve(double wanted) {
        if (x + wanted > width - MARGIN) {
            x = MARGIN;
            y += ROW_HEIGHT;
        }
        double from = x;
        x += wanted + GAP;
        return from;
    }

    private void newRowWith(String text, boolean bold) {
        endRow();
        double size = TEXT_SIZE * (bold ? BOLD : 1);
        String line = Sheet.Text.fit(text, size, width - 2.0 * MARGIN);
        double from = reserve(Sheet.Text.width(line, size));
        texts.add(new Sheet.Text(line, from, y, TEXT_SIZE, Sheet.Align.START, bold, Pen.INK));
    }

    private void entry(Legend.Entry entry) {
        String line = Sheet.Text.fit(entry.label(), TEXT_SIZE, width - 2.0 * MARGIN - SAMPLE_WIDTH);
        double from = reserve(SAMPLE_WIDTH + Sheet.Text.width(line, TEXT_SIZE));
        groups.add(Sheet.Group.of(new Sheet.Stroke(entry.pen(), List.of(entry.sample(from, y - 10)))));
        texts.add(new Sheet.Text(line, from + SAMPLE_WIDTH, y, TEXT_SIZE, Sheet.Align.START, false, Pen.INK));
    }
}
