package org.ifcgraph.drawing.internal.plan;

import java.util.List;
import org.ifcgraph.drawing.internal.outline.Line;

/**
 * What the legend of a plan says. {@link LegendLayout} draws it on a sheet, and a page writes it as HTML.
 *
 * @param entries what the pens mean
 * @param coloursHeading the key by which objects are coloured
 * @param colours the values of that key on this plan
 */
public record Legend(
        String title,
        String subtitle,
        List<Entry> entries,
        String coloursHeading,
        List<Entry> colours,
        List<String> notes) {
    public record Entry(Pen pen, String label) {
        /** A sample of the pen, in a box of 22 by 12 pixels with its top left corner at a point. */
        public Line sample(double x, double y) {
            return pen.equals(Pen.ROUTE) ? Line.open(x, y + 6, x + 22, y + 6) : Line.rectangle(x, y, 22, 12);
        }
    }
}
