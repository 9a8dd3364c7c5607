package dev.basketry.tasks.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Paints the marks of one picture with Java2D. Text is painted as outlines, which needs none of the system's fonts. */
final class Raster {
    private record Painted(Shape shape, Rectangle2D bounds, Style style) {}

    private final BufferedImage image;
    private final double scale;
    private final List<Painted> shapes = new ArrayList<>();

    /** The size is a strip's, in dots, and the scale is the dots in a pixel. */
    Raster(List<Mark> marks, int width, int height, double scale) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        this.scale = scale;
        marks.forEach(this::add);
    }

    /** The colours of the strip that starts at this row. They last until the next call. */
    int[] strip(int top) {
        int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(colours, Colours.WHITE);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.translate(0, -top);
        graphics.scale(scale, scale);
        for (Painted painted : shapes) {
            if (painted.bounds().getMaxY() + 3 > top / scale
                    && painted.bounds().getMinY() - 3 < (top + image.getHeight()) / scale) {
                paint(graphics, painted.shape(), painted.style());
            }
        }
        graphics.dispose();
        return colours;
    }

    private static void paint(Graphics2D graphics, Shape shape, Style style) {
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
        if (mark instanceof Mark.Words words) {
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

    private void add(Shape shape, Style style) {
        shapes.add(new Painted(shape, shape.getBounds2D(), style));
    }

    private static Shape outline(Mark.Words words) {
        Type type = words.type();
        AffineTransform place =
                AffineTransform.getTranslateInstance(words.at().x(), words.at().y());
        place.quadrantRotate(type.turned() ? -1 : 0);
        place.translate(-type.across() * type.width(words.text()), 0);
        place.scale(type.size(), type.size());
        Optional<Shape> foreign = SystemFonts.areNeededFor(words) ? SystemFonts.line(words) : Optional.empty();
        return place.createTransformedShape(
                foreign.orElseGet(() -> Glyphs.line(Typeface.of(type.bold()), words.text())));
    }
}
