package dev.basketry.report.drawing;

/** A place in a picture, in pixels from its top left, or a pair of values in a panel. */
public record Point(double x, double y) {
    public double distance(Point other) {
        return StrictMath.hypot(x - other.x, y - other.y);
    }
}
