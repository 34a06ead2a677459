package org.ifcgraph.drawing.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.drawing.internal.outline.Line;

/** The strip below a plan: its title, the scale bar, what each pen means, and notes. */
public final class Legend {
    private static final int LEFT = 30;
    private static final int ROW = 22;
    private static final double SIZE = 12;

    private final int width;
    private final List<Sheet.Group> groups = new ArrayList<>();
    private final List<Sheet.Text> texts = new ArrayList<>();
    private double x = LEFT;
    private int y;

    public Legend(int width) {
        this.width = width;
    }

    Legend title(String title, String more) {
        y += ROW + 2;
        String bold = Sheet.Text.fit(title, 17, width / 3.0);
        texts.add(new Sheet.Text(bold, LEFT, y, 15, Sheet.Align.START, true, Pen.INK));
        double from = LEFT + Sheet.Text.width(bold, 17) + 10;
        texts.add(new Sheet.Text(
                Sheet.Text.fit(more, SIZE, width - from - 290), from, y, SIZE, Sheet.Align.START, false, Pen.SOFT));
        y += 6;
        return newRow();
    }

    /** At the right end of the title's row, or of the first. */
    public Legend scaleBar(double pixelsToAMetre) {
        double most = 220 / pixelsToAMetre;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        int parts = most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1;
        double length = parts * power * pixelsToAMetre;
        double from = width - LEFT - 16 - length;
        int steps = parts == 2 ? 4 : 5;
        for (int step = 0; step < steps; step++) {
            groups.add(Sheet.Group.of(new Sheet.Stroke(
                    Pen.of(step % 2 == 0 ? Pen.INK : 0xFFFFFF, Pen.INK, 0.8),
                    List.of(Line.rectangle(from + step * length / steps, 20, length / steps, 5)))));
        }
        String metres = BigDecimal.valueOf(parts * power)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        texts.add(new Sheet.Text("0", from, 15, 11, Sheet.Align.MIDDLE, false, Pen.INK));
        texts.add(new Sheet.Text(metres + " m", from + length, 15, 11, Sheet.Align.MIDDLE, false, Pen.INK));
        return this;
    }

    Legend newRow() {
        x = width;
        return this;
    }

    private double room(double wanted) {
        if (x + wanted > width - LEFT || y == 0) {
            x = LEFT;
            y += ROW;
        }
        x += wanted + 14;
        return x - wanted - 14;
    }

    Legend words(String text, boolean bold) {
        String line = Sheet.Text.fit(text, SIZE * (bold ? 1.12 : 1), width - 2.0 * LEFT);
        double from = room(Sheet.Text.width(line, SIZE * (bold ? 1.12 : 1)));
        texts.add(new Sheet.Text(line, from, y, SIZE, Sheet.Align.START, bold, Pen.INK));
        return this;
    }

    public Legend entry(Pen pen, String label) {
        String line = Sheet.Text.fit(label, SIZE, width / 2.0);
        double from = room(28 + Sheet.Text.width(line, SIZE));
        Line sample =
                pen.equals(Pen.ROUTE) ? Line.open(from, y - 4, from + 22, y - 4) : Line.rectangle(from, y - 10, 22, 12);
        groups.add(Sheet.Group.of(new Sheet.Stroke(pen, List.of(sample))));
        texts.add(new Sheet.Text(line, from + 28, y, SIZE, Sheet.Align.START, false, Pen.INK));
        return this;
    }

    public Sheet sheet() {
        return new Sheet("Legend", width, y + 18, groups, texts);
    }
}
