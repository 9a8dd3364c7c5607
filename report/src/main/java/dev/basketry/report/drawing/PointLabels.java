package dev.basketry.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** Labels points. Each label in turn moves to its cheapest place, where covering another costs most. */
public final class PointLabels {
    private static final int[] REACHES = {11, 19, 30, 45, 62, 82, 105, 135, 170, 210, 260, 320, 400};
    private static final int ROUNDS = 5;

    /** A point, in pixels, and its text. */
    public record Label(Point at, Type.Lines text) {}

    private record Place(Box box, Segment leader, double reach, double cost) {}

    private final Panel panel;
    private final List<Box> dots;
    private final List<Segment> lines;

    /** Labels keep clear of these points and lines. */
    public PointLabels(Panel panel, List<Point> points, List<Segment> lines) {
        this.panel = panel;
        this.lines = lines;
        dots = points.stream().map(point -> Box.around(point, 10)).toList();
    }

    public void draw(List<Label> labels) {
        List<List<Place>> options = labels.stream().map(this::places).toList();
        List<Place> chosen = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int k = 0; k < labels.size(); k++) {
                Place best = cheapest(options.get(k), chosen, k);
                if (round == 0) {
                    chosen.add(best);
                } else {
                    chosen.set(k, best);
                }
            }
        }
        for (int k = 0; k < labels.size(); k++) {
            Place place = chosen.get(k);
            Type.Lines text = labels.get(k).text();
            if (place.reach() > REACHES[0]) {
                panel.canvas().line(place.leader(), Pen.of(0x888888, 0.8));
            }
            panel.canvas()
                    .text(
                            place.box().left(),
                            place.box().top(),
                            text.in(text.type().below()));
        }
    }

    private static Place cheapest(List<Place> places, List<Place> chosen, int own) {
        Place best = places.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Place place : places) {
            double cost = place.cost();
            for (int k = 0; k < chosen.size() && cost < least; k++) {
                cost += k == own ? 0 : clash(place, chosen.get(k));
            }
            if (cost < least) {
                least = cost;
                best = place;
            }
        }
        return best;
    }

    private static double clash(Place a, Place b) {
        return (a.box().meets(b.box(), 3) ? 1e5 : 0)
                + (a.leader().cuts(b.box().grown(3, 1))
                                || b.leader().cuts(a.box().grown(3, 1))
                        ? 400
                        : 0)
                + (a.leader().crosses(b.leader()) ? 60 : 0);
    }

    /** Where a label could go, on rings around its point. The panel's corner is the last resort. */
    private List<Place> places(Label label) {
        Box frame = panel.box();
        double width = label.text().width();
        double height = label.text().height();
        List<Place> places = new ArrayList<>();
        for (int reach : REACHES) {
            int turns = reach < 40 ? 16 : 32;
            for (int turn = 0; turn < turns; turn++) {
                double cos = StrictMath.cos(2 * Math.PI * turn / turns);
                double sin = StrictMath.sin(2 * Math.PI * turn / turns);
                Point end = new Point(label.at().x() + reach * cos, label.at().y() + reach * sin);
                Box box = new Box(
                        end.x() - (cos > 0.1 ? 0 : cos < -0.1 ? width : width / 2),
                        end.y() - (sin > 0.6 ? 0 : sin < -0.6 ? height : height / 2),
                        width,
                        height);
                if (box.left() > frame.left() + 2
                        && box.right() < Canvas.WIDTH - 2
                        && box.top() > frame.top() - 5
                        && box.bottom() < frame.bottom() - 2) {
                    Segment leader = new Segment(label.at(), new Point(end.x() - 2 * cos, end.y() - 2 * sin));
                    double far = reach + 5 * (1 - Math.abs(cos));
                    places.add(new Place(box, leader, reach, far + crowding(box, leader, reach)));
                }
            }
        }
        Point corner = new Point(frame.left() + 4, frame.top());
        places.add(new Place(new Box(corner.x(), corner.y(), width, height), new Segment(label.at(), corner), 99, 1e7));
        return places;
    }

    private double crowding(Box box, Segment leader, int reach) {
        double cost = 0;
        for (Box dot : dots) {
            boolean near = box.meets(dot, 9);
            boolean struck = leader.cuts(dot);
            cost += box.meets(dot, 0) ? 2000 : 0;
            if ((near || struck) && dot.centre().distance(leader.from()) > 1) {
                // A label with no leader must not sit beside another point.
                cost += (!near ? 0 : reach == REACHES[0] ? 60 : 16) + (struck ? 25 : 0);
            }
        }
        int cut = 0;
        for (int k = 0; k < lines.size() && cut < 2; k++) {
            cut += lines.get(k).cuts(box) ? 1 : 0;
        }
        return cost + 90 * cut;
    }
}
