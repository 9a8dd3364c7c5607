package dev.basketry.report.drawing;

import dev.basketry.report.text.UserText;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Writes marks as SVG. Text stays text, so that it can be searched and edited, and there is no script or style. */
final class Svg {
    private final StringBuilder out = new StringBuilder();
    private int adoptions;

    private Svg() {}

    static String of(List<Mark> marks, int height, String title, String description) {
        Svg svg = new Svg();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        svg.attribute("aria-label", UserText.xml(title));
        svg.attribute("width", Canvas.WIDTH);
        svg.attribute("height", height);
        svg.attribute("viewBox", "0 0 " + Canvas.WIDTH + " " + height);
        svg.attribute("font-family", "Arial, 'Liberation Sans', Helvetica, sans-serif");
        svg.out.append(" font-size=\"12\" stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">\n<desc>");
        svg.out
                .append(UserText.xml(description))
                .append("</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        marks.forEach(svg::mark);
        return svg.out.append("</svg>\n").toString();
    }

    static Hint hint(Mark mark) {
        return mark instanceof Mark.Path path ? path.hint() : mark instanceof Mark.Disc disc ? disc.hint() : Hint.NONE;
    }

    private void mark(Mark mark) {
        if (mark instanceof Mark.Words words) {
            words(words);
        } else if (mark instanceof Mark.Disc disc) {
            out.append("<circle");
            attribute("cx", disc.centre().x());
            attribute("cy", disc.centre().y());
            attribute("r", disc.radius());
            close("circle", disc.style(), disc.hint());
        } else if (mark instanceof Mark.Path path) {
            out.append("<path d=\"");
            char command = 'M';
            for (Point point : path.points()) {
                out.append(command).append(number(point.x())).append(' ').append(number(point.y()));
                command = 'L';
            }
            out.append(path.closed() ? "Z\"" : "\"");
            close("path", path.style(), path.hint());
        }
    }

    private void words(Mark.Words words) {
        Type type = words.type();
        Point at = words.at();
        out.append("<text");
        attribute("x", at.x());
        attribute("y", at.y());
        attribute("fill", colour(type.colour()));
        if (type.size() != Type.PLAIN.size()) {
            attribute("font-size", type.size());
        }
        if (type.bold()) {
            attribute("font-weight", "bold");
        }
        if (type.across() > 0) {
            attribute("text-anchor", type.across() < 1 ? "middle" : "end");
        }
        if (type.turned()) {
            attribute("transform", "rotate(-90 " + number(at.x()) + " " + number(at.y()) + ")");
        }
        out.append('>').append(UserText.xml(words.text())).append("</text>\n");
    }

    private void close(String element, Style style, Hint hint) {
        Pen pen = style.pen();
        attribute("fill", colour(style.fill()));

        if (pen.width() > 0) {
            attribute("stroke", colour(pen.colour()));
            attribute("stroke-width", pen.width());
        }
        if (!pen.dashes().isEmpty()) {
            attribute(
                    "stroke-dasharray",
                    pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        if (!hint.adoption().isEmpty()) {
            attribute("data-adoption", adoptions++);
        }
        out.append(
                hint.tip().isEmpty() ? "/>\n" : "><title>" + UserText.xml(hint.tip()) + "</title></" + element + ">\n");
    }

    private void attribute(String name, double value) {
        attribute(name, number(value));
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    /** To a hundredth of a pixel, with the same digits on every JDK. */
    private static String number(double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        long rest = hundredths % 100;
        return (value < 0 && hundredths > 0 ? "-" : "")
                + hundredths / 100
                + (rest == 0 ? "" : rest % 10 == 0 ? "." + rest / 10 : rest < 10 ? ".0" + rest : "." + rest);
    }

    private static String colour(int colour) {
        return colour == Colours.NONE
                ? "none"
                : "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }
}
