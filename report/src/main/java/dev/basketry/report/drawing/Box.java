package dev.basketry.report.drawing;

import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double width, double height) {
    public static Box around(Point centre, double side) {
        return new Box(centre.x() - side / 2, centre.y() - side / 2, side, side);
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public Point centre() {
        return new Point(left + width / 2, top + height / 2);
    }

    /** Whether the two come within a gap of each other. */
    public boolean meets(Box other, double gap) {
        return left < other.right() + gap
                && other.left < right() + gap
                && top < other.bottom() + gap
                && other.top < bottom() + gap;
    }

    Box grown(double across, double down) {
        return new Box(left - across, top - down, width + 2 * across, height + 2 * down);
    }

    List<Point> corners() {
        return List.of(
                new Point(left, top), new Point(right(), top), new Point(right(), bottom()), new Point(left, bottom()));
    }
}
