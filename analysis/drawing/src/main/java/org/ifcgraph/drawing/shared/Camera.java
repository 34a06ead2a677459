package org.ifcgraph.drawing.shared;

import org.ifcgraph.objects.shared.rule.Frame;

/** A view from above the south-east, which has a sphere just inside its picture. */
public record Camera(Frame.Vector eye) {
    /** The angle that the picture's height takes. BCF 2.1 allows 45 to 60. */
    public static final int DEGREES = 60;

    public static final int WIDTH = 960;
    public static final int HEIGHT = 600;
    public static final Frame.Vector DIRECTION = new Frame.Vector(-1, 1, -1).times(1 / Math.sqrt(3));
    public static final Frame.Vector UP = new Frame.Vector(-1, 1, 2).times(1 / Math.sqrt(6));
    public static final Frame.Vector RIGHT = new Frame.Vector(1, 1, 0).times(1 / Math.sqrt(2));

    /** Far enough back, in metres, to show a small thing's surroundings. */
    private static final double NEAREST = 6;

    public static Camera framing(Frame.Vector middle, double radius) {
        return new Camera(middle.plus(
                DIRECTION.times(-Math.max(NEAREST, 1.05 * radius / Math.sin(Math.toRadians(DEGREES / 2.0))))));
    }
}
