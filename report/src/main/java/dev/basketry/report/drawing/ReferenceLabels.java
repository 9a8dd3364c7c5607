package dev.basketry.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** Draws a panel's reference lines, and writes each one's label along it, where it covers least. */
public final class ReferenceLabels {
    private static final int STOPS = 8;

    private final Panel panel;
    private final List<Segment> lines;
    private final List<Box> written = new ArrayList<>();

    /** The lines include the references themselves. */
    public ReferenceLabels(Panel panel, List<Segment> lines) {
        this.panel = panel;
        this.lines = lines;
    }

    /** For an upright or a level line. */
    public void draw(Segment line, String text) {
        panel.canvas().line(line, Pen.REFERENCE);
        if (text.isEmpty()) {
            return;
        }
        Box frame = panel.box();
        boolean upright = line.from().x() == line.to().x();
        double room = upright
                ? Math.max(
                        line.from().x() - frame.left(),
                        frame.right() - line.from().x())
                : frame.width();
        Type.Lines label = Type.PLAIN.sized(11).coloured(Colours.GREY).below().wrap(text, room - 8);
        Box best = frame;
        double least = Double.POSITIVE_INFINITY;
        for (int stop = 0; stop <= STOPS; stop++) {
            for (int side = 0; side < 2; side++) {
                Box box = place(line, label, upright, (double) stop / STOPS, side == 0);
                double cost = cost(box) + Math.min(stop, STOPS + 0.5 - stop) + 0.2 * side;
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        written.add(best);
        panel.canvas().text(best.left(), best.top(), label);
    }

    /** Beside a line, a share of the way from its top or its right end. */
    private Box place(Segment line, Type.Lines label, boolean upright, double share, boolean before) {
        Box frame = panel.box();
        double width = label.width();
        double height = label.height();
        return upright
                ? new Box(
                        line.from().x() + (before ? -width - 3 : 3),
                        frame.top() + share * (frame.height() - height - 1),
                        width,
                        height)
                : new Box(
                        frame.right() - width - share * (frame.width() - width - 4),
                        line.from().y() + (before ? -height - 0.5 : 1),
                        width,
                        height);
    }

    private double cost(Box box) {
        Box frame = panel.box();
        boolean outside = box.left() < frame.left() + 1
                || box.right() > frame.right() + 8
                || box.top() < frame.top() - 7
                || box.bottom() > frame.bottom();
        return (outside ? 1e6 : 0)
                + 1e4 * written.stream().filter(other -> other.meets(box, 1)).count()
                + 10 * lines.stream().filter(line -> line.cuts(box)).count();
    }
}
