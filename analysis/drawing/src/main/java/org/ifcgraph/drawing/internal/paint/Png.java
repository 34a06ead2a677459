package org.ifcgraph.drawing.internal.paint;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.plan.Pen;
import org.ifcgraph.drawing.internal.plan.Sheet;
import org.ifcgraph.drawing.shared.Mark;

/** Paints a sheet with Java 2D, which needs no display. */
public final class Png {
    private static final String PACKAGES =
            " On Debian or Ubuntu, install fontconfig and fonts-dejavu-core; on Alpine, fontconfig and ttf-dejavu.";

    private final Graphics2D canvas;
    private boolean lacksLetters;

    private Png(Graphics2D canvas) {
        this.canvas = canvas;
    }

    /** Gives a warning if the text had to be left out. */
    public static Optional<String> write(Sheet sheet, double zoom, OutputStream out) throws IOException {
        BufferedImage image;
        Png png;
        try {
            image = new BufferedImage(
                    (int) Math.round(sheet.width() * zoom),
                    (int) Math.round(sheet.height() * zoom),
                    BufferedImage.TYPE_INT_RGB);
            png = new Png(smooth(image));
        } catch (LinkageError | AWTError e) {
            throw new IfcGraphException(
                    "This Java cannot paint a picture: " + e.getMessage()
                            + ". Install the package openjdk-17-jre-headless and run it with -Djava.awt.headless=true, or write an .svg.",
                    e);
        }
        png.canvas.setColor(Color.WHITE);
        png.canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        png.canvas.scale(zoom, zoom);
        sheet.groups().forEach(group -> group.strokes().forEach(png::stroke));
        Optional<String> warning = Optional.empty();
        try {
            sheet.texts().stream().filter(text -> !text.text().isEmpty()).forEach(png::text);
            if (png.lacksLetters) {
                warning = Optional.of(
                        "Some letters are boxes, since no font here has them. Install one, such as Debian's fonts-noto, or write an .svg.");
            }
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these a machine with no fonts gives depends on the release of Java, and on what else it lacks.
            warning = Optional.of("The picture has no text, since Java finds no font." + PACKAGES);
        }
        png.canvas.dispose();
        PngFile.write(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), image.getWidth(), out);
        return warning;
    }

    private static Graphics2D smooth(BufferedImage image) {
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return canvas;
    }

    private void stroke(Sheet.Stroke stroke) {
        Pen pen = stroke.pen();
        Mark hatch = pen.hatch();
        if (hatch != null || pen.fill() != Pen.NONE) {
            canvas.setPaint(hatch != null ? hatching(hatch) : colour(pen.fill(), pen.opacity()));
            canvas.fill(path(stroke.lines().stream().filter(Line::closed).toList()));
        }
        canvas.setPaint(colour(pen.stroke(), 1));
        float[] dashes = pen.dash() > 0 ? new float[] {(float) pen.dash(), (float) pen.dash() / 2} : null;
        canvas.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        canvas.draw(path(stroke.lines()));
    }

    private static Paint hatching(Mark mark) {
        BufferedImage tile = new BufferedImage(2 * Pen.TILE, 2 * Pen.TILE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D on = smooth(tile);
        on.scale(2, 2);
        on.setColor(colour(mark.colour(), 0.18));
        on.fillRect(0, 0, Pen.TILE, Pen.TILE);
        on.setColor(colour(mark.colour(), 0.75));
        on.draw(path(Pen.hatching(mark)));
        on.dispose();
        return new TexturePaint(tile, new Rectangle2D.Double(0, 0, Pen.TILE, Pen.TILE));
    }

    private static Shape path(List<Line> lines) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
        for (Line line : lines) {
            path.moveTo(line.x(0), line.y(0));
            for (int i = 1; i < line.size(); i++) {
                path.lineTo(line.x(i), line.y(i));
            }
            if (line.closed()) {
                path.closePath();
            }
        }
        return path;
    }

    private void text(Sheet.Text text) {
        Font font = new Font(Font.SANS_SERIF, text.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) text.size());
        lacksLetters |= font.canDisplayUpTo(text.text()) >= 0;
        // A layout joins and orders the letters of scripts such as Arabic.
        TextLayout glyphs = new TextLayout(text.text(), font, canvas.getFontRenderContext());
        AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
        place.quadrantRotate(text.align() == Sheet.Align.UPWARD ? -1 : 0);
        place.translate(text.align() == Sheet.Align.START ? 0 : -glyphs.getAdvance() / 2, 0);
        Shape outline = glyphs.getOutline(place);
        canvas.setPaint(colour(0xFFFFFF, 0.8));
        canvas.setStroke(new BasicStroke((float) text.size() / 5, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        canvas.draw(outline);
        canvas.setPaint(colour(text.colour(), 1));
        canvas.fill(outline);
    }

    private static Color colour(int rgb, double opacity) {
        return new Color((int) Math.round(255 * opacity) << 24 | rgb, true);
    }
}
