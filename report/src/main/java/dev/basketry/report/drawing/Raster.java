package dev.basketry.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Paints the marks of one picture with Java2D. */
final class Raster {
    private final Graphics2D graphics;

    private Raster(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** The scale is the dots in a pixel. */
    static void paint(List<Mark> marks, BufferedImage image, double scale) {
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        marks.forEach(new Raster(graphics)::add);
        graphics.dispose();
    }

    private void add(Shape shape, Style style) {
        if (style.fill() != Colours.NONE) {
            graphics.setColor(new Color(style.fill()));
            graphics.fill(shape);
        }
        Pen pen = style.pen();
        if (pen.width() > 0) {
            float[] dashes = new float[pen.dashes().size()];
            for (int k = 0; k < dashes.length; k++) {
                dashes[k] = pen.dashes().get(k).floatValue();
            }
            graphics.setColor(new Color(pen.colour()));
            graphics.setStroke(new BasicStroke(
                    (float) pen.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashes.length == 0 ? null : dashes,
                    0));
            graphics.draw(shape);
        }
    }

    private void add(Mark mark) {
        if (mark instanceof Mark.Words words && !words.text().isEmpty()) {
            add(outline(words), Style.filled(words.type().colour()));
        } else if (mark instanceof Mark.Disc disc) {
            Box box = Box.around(disc.centre(), 2 * disc.radius());
            add(new Ellipse2D.Double(box.left(), box.top(), box.width(), box.height()), disc.style());
        } else if (mark instanceof Mark.Path path) {
            Path2D shape = new Path2D.Double();
            shape.moveTo(path.points().get(0).x(), path.points().get(0).y());
            path.points().stream().skip(1).forEach(point -> shape.lineTo(point.x(), point.y()));
            if (path.closed()) {
                shape.closePath();
            }
            add(shape, path.style());
        }
    }

    private static Shape outline(Mark.Words words) {
        Type type = words.type();
        AffineTransform place =
                AffineTransform.getTranslateInstance(words.at().x(), words.at().y());
        place.quadrantRotate(type.turned() ? -1 : 0);
        place.translate(-type.across() * type.width(words.text()), 0);
        place.scale(type.size(), type.size());
        return place.createTransformedShape(Typeface.of(type.bold()).outline(words.text(), type.across()));
    }
}
