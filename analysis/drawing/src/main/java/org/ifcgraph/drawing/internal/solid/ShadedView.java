package org.ifcgraph.drawing.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ifcgraph.drawing.internal.outline.Normals;
import org.ifcgraph.drawing.internal.scene.Piece;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.shared.Camera;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.shared.rule.Frame;

/** Paints products through a camera, with a depth buffer and no graphics library. Marked ones show through all else. */
public final class ShadedView {
    private static final int WIDTH = Camera.WIDTH;
    private static final int HEIGHT = Camera.HEIGHT;
    private static final double FOCUS = HEIGHT / 2.0 / Math.tan(Math.toRadians(Camera.DEGREES / 2.0));
    /** The distance of the near clipping plane from the eye, in metres. */
    private static final double NEAR = 0.2;

    /** A face hides another only if it is nearer by this factor. Otherwise coplanar faces would show through each other. */
    private static final float DEPTH_BIAS = 1.00001f;

    /** A marked product that is smaller than this, in pixels, gets a ring. */
    private static final int SMALL = 8;

    /** The radius of the ring around a finding's point, in pixels. */
    private static final int POINT_RING = 22;

    private final Camera camera;
    private final int[] pixels = new int[WIDTH * HEIGHT];
    /** The reciprocal of each pixel's depth, which is linear across a triangle. 0 is infinitely far. */
    private final float[] nearness = new float[WIDTH * HEIGHT];

    private final int[] owners = new int[WIDTH * HEIGHT];
    private int owner;
    private long triangles;

    private ShadedView(Camera camera) {
        this.camera = camera;
        Arrays.fill(pixels, 0xFFFFFF);
    }

    public static ShadedView of(
            Camera camera, List<Product> around, Map<Mark, List<Product>> marked, List<Origin> points) {
        ShadedView view = new ShadedView(camera);
        around.forEach(product -> view.paint(product, product.role() == Role.WINDOW ? 0xCFE6F5 : 0xF2F3F5));
        view.outline(0, 0x9AA2AE);
        int first = view.owner;
        view.paintMarked(marked);
        view.outline(first, 0x3B2A20);
        marked.forEach((mark, products) -> products.forEach(product -> view.ring(product, mark.colour())));
        points.forEach(point ->
                view.circle(view.seen(new double[] {point.x(), point.y(), point.z()}), POINT_RING, 0x000000));
        return view;
    }

    /** Paints each style of mark as a layer. Where layers overlap, the one behind shows through, so a slab cannot hide the pipe in it. */
    private void paintMarked(Map<Mark, List<Product>> marked) {
        int[] blended = pixels.clone();
        float[] front = new float[pixels.length];
        marked.forEach((mark, products) -> {
            Arrays.fill(nearness, 0);
            products.forEach(product -> paint(product, faceColour(mark)));
            for (int pixel = 0; pixel < pixels.length; pixel++) {
                if (nearness[pixel] > front[pixel]) {
                    blended[pixel] = front[pixel] == 0 ? pixels[pixel] : blend(pixels[pixel], blended[pixel]);
                    front[pixel] = nearness[pixel];
                } else if (nearness[pixel] > 0) {
                    blended[pixel] = blend(blended[pixel], pixels[pixel]);
                }
            }
        });
        System.arraycopy(blended, 0, pixels, 0, pixels.length);
    }

    /** Three parts of the colour in front to one of the colour behind. */
    private static int blend(int front, int behind) {
        return 3 * (front >> 2 & 0x3F3F3F) + (behind >> 2 & 0x3F3F3F);
    }

    /** Lighter than the mark's own colour, because shading darkens it. */
    private static int faceColour(Mark mark) {
        return switch (mark) {
            case HIGHLIGHT, FAILED, REMOVED, SIDE_A, NONE -> 0xFF8A33;
            case MOVED, SIDE_B -> 0x3D9FE0;
            case OLD_PLACE -> 0xB5D9F2;
            case ADDED -> 0x2EC99E;
            case CHANGED -> 0xFFC233;
        };
    }

    /** The pixels as RGB, row after row from the top. */
    public int[] pixels() {
        return pixels;
    }

    /** How many triangles were painted. */
    public long triangles() {
        return triangles;
    }

    /** Right, up and away from the eye. */
    private double[] seen(double[] points) {
        List<Frame.Vector> axes = List.of(Camera.RIGHT, Camera.UP, Camera.DIRECTION);
        double[] seen = new double[points.length];
        for (int i = 0; i < points.length; i += 3) {
            Frame.Vector from = new Frame.Vector(
                    points[i] - camera.eye().x(),
                    points[i + 1] - camera.eye().y(),
                    points[i + 2] - camera.eye().z());
            for (int axis = 0; axis < 3; axis++) {
                seen[i + axis] = from.dot(axes.get(axis));
            }
        }
        return seen;
    }

    private double[] middle(Product product) {
        return seen(new double[] {
            product.box().midX(), product.box().midY(), product.box().midZ()
        });
    }

    private void paint(Product product, int colour) {
        owner++;
        double[] middle = middle(product);
        double radius = product.box().diagonal() / 2;
        double reach = (middle[2] + radius) / FOCUS / 2;
        if (Math.abs(middle[0]) - radius > WIDTH * reach || Math.abs(middle[1]) - radius > HEIGHT * reach) {
            return;
        }
        for (Piece piece : product.pieces()) {
            double[] points = seen(piece.placed());
            int[] corners = piece.triangles();
            triangles += corners.length / 3;
            for (int at = 0; at < corners.length; at += 3) {
                triangle(points, new int[] {3 * corners[at], 3 * corners[at + 1], 3 * corners[at + 2]}, colour);
            }
        }
    }

    /** What is behind the eye is cut off, which leaves up to four corners. */
    private void triangle(double[] p, int[] corners, int colour) {
        double[] screen = new double[12];
        int count = 0;
        for (int i = 0; i < 3; i++) {
            int a = corners[i];
            int b = corners[(i + 1) % 3];
            if (p[a + 2] >= NEAR) {
                count = project(screen, count, p[a], p[a + 1], p[a + 2]);
            }
            if ((p[a + 2] >= NEAR) != (p[b + 2] >= NEAR)) {
                double share = (NEAR - p[a + 2]) / (p[b + 2] - p[a + 2]);
                count = project(
                        screen, count, p[a] + share * (p[b] - p[a]), p[a + 1] + share * (p[b + 1] - p[a + 1]), NEAR);
            }
        }
        int shade = shade(p, corners, colour);
        for (int last = 6; last < count; last += 3) {
            fill(screen, last - 3, last, shade);
        }
    }

    private static int project(double[] screen, int at, double x, double y, double depth) {
        screen[at] = WIDTH / 2.0 + FOCUS * x / depth;
        screen[at + 1] = HEIGHT / 2.0 - FOCUS * y / depth;
        screen[at + 2] = 1 / depth;
        return at + 3;
    }

    private static int shade(double[] p, int[] corners, int colour) {
        double[] normal = new double[3];
        Normals.unit(p, corners[0], corners[1], corners[2], normal, 0);
        double share = 0.7 + 0.3 * Math.min(1, Math.abs(0.3 * normal[0] + 0.55 * normal[1] - 0.78 * normal[2]));
        return (int) ((colour >> 16) * share) << 16
                | (int) ((colour >> 8 & 0xFF) * share) << 8
                | (int) ((colour & 0xFF) * share);
    }

    /** The triangle of the first corner and two others, row by row. */
    private void fill(double[] s, int b, int c, int colour) {
        double area = (s[b] - s[0]) * (s[c + 1] - s[1]) - (s[c] - s[0]) * (s[b + 1] - s[1]);
        if (area == 0) {
            return;
        }
        double byX = ((s[b + 2] - s[2]) * (s[c + 1] - s[1]) - (s[c + 2] - s[2]) * (s[b + 1] - s[1])) / area;
        double byY = ((s[c + 2] - s[2]) * (s[b] - s[0]) - (s[b + 2] - s[2]) * (s[c] - s[0])) / area;
        int top = (int) Math.max(0, Math.ceil(Math.min(s[1], Math.min(s[b + 1], s[c + 1]))));
        int bottom = (int) Math.min(HEIGHT - 1, Math.floor(Math.max(s[1], Math.max(s[b + 1], s[c + 1]))));
        int[] corners = {0, b, c, 0};
        for (int y = top; y <= bottom; y++) {
            double left = WIDTH;
            double right = -1;
            for (int side = 0; side < 3; side++) {
                int from = corners[side];
                int to = corners[side + 1];
                if ((s[from + 1] <= y) != (s[to + 1] <= y)) {
                    double x = s[from] + (y - s[from + 1]) * (s[to] - s[from]) / (s[to + 1] - s[from + 1]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            for (int x = (int) Math.max(0, Math.ceil(left)); x <= Math.min(WIDTH - 1, right); x++) {
                float near = (float) (s[2] + byX * (x - s[0]) + byY * (y - s[1]));
                int pixel = y * WIDTH + x;
                if (near > nearness[pixel] * DEPTH_BIAS) {
                    nearness[pixel] = near;
                    pixels[pixel] = colour;
                    owners[pixel] = owner;
                }
            }
        }
    }

    /** Draws where a product that was painted after the given one meets anything else. */
    private void outline(int after, int colour) {
        for (int pixel = 0; pixel + WIDTH < pixels.length; pixel++) {
            int own = owners[pixel];
            int right = (pixel + 1) % WIDTH == 0 ? own : owners[pixel + 1];
            int below = owners[pixel + WIDTH];
            if ((own != right || own != below) && Math.max(own, Math.max(right, below)) > after) {
                pixels[pixel] = colour;
            }
        }
    }

    /** Draws a ring around a product that is too small to be seen. */
    private void ring(Product product, int colour) {
        double[] middle = middle(product);
        if (FOCUS * product.box().diagonal() / middle[2] < SMALL) {
            circle(middle, SMALL, colour);
        }
    }

    /** Draws a circle, two pixels wide, around a point in the camera's coordinates. */
    private void circle(double[] middle, int radius, int colour) {
        double[] at = new double[3];
        project(at, 0, middle[0], middle[1], middle[2]);
        for (int degrees = 0; degrees < 360 && middle[2] > NEAR; degrees++) {
            int x = (int) (at[0] + (radius + degrees % 2) * Math.cos(Math.toRadians(degrees)));
            int y = (int) (at[1] + (radius + degrees % 2) * Math.sin(Math.toRadians(degrees)));
            if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) {
                pixels[y * WIDTH + x] = colour;
            }
        }
    }
}
