package org.ifcgraph.drawing.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.objects.shared.rule.Frame;

/**
 * The open leaves of a door and their arcs. In IFC a door runs along its placement's x axis and opens towards y, and one
 * that swings left is hinged on the left for someone who looks along y.
 */
public final class Swings {
    /** The number of segments in an arc. */
    private static final int STEPS = 12;

    /** A door's faces are measured within this distance of its jambs, in metres, because the handle sticks out further. */
    private static final double JAMB = 0.04;

    /** The least vertical component of an upright door's z axis. A hatch that leans more than 8 degrees gets no swing. */
    private static final double UPRIGHT = 0.99;

    /** A section that is narrower than this, in metres, is not a door leaf. */
    private static final double MIN_WIDTH = 0.3;

    /** OverallWidth is trusted if it is at least this share of the measured width. The rest is then the trim. */
    private static final double MIN_OPENING_SHARE = 0.7;

    private final Frame frame;
    private final List<Line> lines = new ArrayList<>();
    private double left = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double back = Double.POSITIVE_INFINITY;
    private double front = Double.NEGATIVE_INFINITY;

    private Swings(Frame frame) {
        this.frame = frame;
    }

    /** None for a door that slides or folds, or whose shape does not lie as its placement says. */
    public static List<Line> of(Product.Hand hand, List<Line> section) {
        Swings swings = new Swings(hand.frame());
        swings.measure(section);
        double width = swings.right - swings.left;
        if (Math.abs(hand.frame().z().z()) < UPRIGHT || !(width > MIN_WIDTH && width > swings.front - swings.back)) {
            return List.of();
        }
        // Trim may stand out beyond the opening.
        double trim = hand.width() > MIN_OPENING_SHARE * width && hand.width() < width ? (width - hand.width()) / 2 : 0;
        swings.leaves(hand, swings.left + trim, swings.right - trim);
        return swings.lines;
    }

    private void measure(List<Line> section) {
        for (boolean faces : new boolean[] {false, true}) {
            for (Line line : section) {
                for (int i = 0; i < line.size(); i++) {
                    Frame.Vector from = new Frame.Vector(
                            line.x(i) - frame.at().x(), line.y(i) - frame.at().y(), 0);
                    double x = from.dot(frame.x());
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    if (faces && (x < left + JAMB || x > right - JAMB)) {
                        back = Math.min(back, from.dot(frame.y()));
                        front = Math.max(front, from.dot(frame.y()));
                    }
                }
            }
        }
    }

    private void leaves(Product.Hand hand, double from, double to) {
        String operation = hand.operation().replace("_PANEL_", "_DOOR_");
        double half = (to - from) / 2;
        boolean both = operation.contains("DOUBLE_SWING");
        switch (operation) {
            case "SINGLE_SWING_LEFT", "DOUBLE_SWING_LEFT" -> leaf(from, to - from, true, both);
            case "SINGLE_SWING_RIGHT", "DOUBLE_SWING_RIGHT" -> leaf(to, from - to, true, both);
            case "SWING_FIXED_LEFT" -> leaf(from, hand.leafShare() * (to - from), true, false);
            case "SWING_FIXED_RIGHT" -> leaf(to, hand.leafShare() * (from - to), true, false);
            case "DOUBLE_DOOR_SINGLE_SWING", "DOUBLE_DOOR_DOUBLE_SWING" -> {
                leaf(from, half, true, both);
                leaf(to, -half, true, both);
            }
            case "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT", "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT" -> {
                // In the specification's figures, it is the left leaf of OPPOSITE_RIGHT that opens towards y.
                boolean leftForward = operation.endsWith("RIGHT");
                leaf(from, half, leftForward, !leftForward);
                leaf(to, -half, !leftForward, leftForward);
            }
            default -> {}
        }
    }

    /** @param reach from the hinge to the other edge of the closed leaf, along x */
    private void leaf(double hinge, double reach, boolean forward, boolean backward) {
        if (forward) {
            arc(hinge, front, reach, Math.abs(reach));
        }
        if (backward) {
            arc(hinge, back, reach, -Math.abs(reach));
        }
    }

    private void arc(double hingeX, double hingeY, double reach, double out) {
        double[] points = new double[2 * STEPS + 4];
        for (int step = 0; step <= STEPS + 1; step++) {
            double angle = step * Math.PI / 2 / STEPS;
            double x = hingeX + (step > STEPS ? 0 : reach * Math.cos(angle));
            double y = hingeY + (step > STEPS ? 0 : out * Math.sin(angle));
            Frame.Vector at = frame.at().plus(frame.x().times(x)).plus(frame.y().times(y));
            points[2 * step] = at.x();
            points[2 * step + 1] = at.y();
        }
        lines.add(Line.open(points));
    }
}
