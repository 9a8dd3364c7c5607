package dev.basketry.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A straight line between two points. */
public record Segment(Point from, Point to) {
    public static Segment of(double x1, double y1, double x2, double y2) {
        return new Segment(new Point(x1, y1), new Point(x2, y2));
    }

    /** Those that join some points in turn. */
    public static List<Segment> joining(List<Point> points) {
        return IntStream.range(1, points.size())
                .mapToObj(k -> new Segment(points.get(k - 1), points.get(k)))
                .toList();
    }

    boolean crosses(Segment other) {
        return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }

    private double side(Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }

    boolean cuts(Box box) {
        return Math.max(from.x(), to.x()) >= box.left()
                && Math.min(from.x(), to.x()) <= box.right()
                && within(box).isPresent();
    }

    /** The part that lies in a box, by the clipping of Liang and Barsky. */
    Optional<Segment> within(Box box) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double[] towards = {-dx, dx, -dy, dy};
        double[] room = {from.x() - box.left(), box.right() - from.x(), from.y() - box.top(), box.bottom() - from.y()};
        double enters = 0;
        double leaves = 1;
        for (int edge = 0; edge < room.length; edge++) {
            if (towards[edge] < 0) {
                enters = Math.max(enters, room[edge] / towards[edge]);
            } else if (towards[edge] > 0) {
                leaves = Math.min(leaves, room[edge] / towards[edge]);
            } else if (room[edge] < 0) {
                return Optional.empty();
            }
        }
        return enters <= leaves && Double.isFinite(dx + dy)
                ? Optional.of(new Segment(enters == 0 ? from : at(enters), leaves == 1 ? to : at(leaves)))
                : Optional.empty();
    }

    private Point at(double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
