package dev.basketry.report.drawing;

/** How a shape is filled and outlined. */
public record Style(int fill, Pen pen) {
    public static final Style SOLID = solid(Colours.BLUE);
    public static final Style HOLLOW = hollow(Colours.RED);
    public static final Style OPEN_BAR = of(Colours.PALE_RED, Pen.of(Colours.RED, 1));
    public static final Style SOLID_BAR = of(Colours.BLUE, Pen.of(Colours.BLUE, 1));

    public static Style of(int fill, Pen pen) {
        return new Style(fill, pen);
    }

    public static Style filled(int colour) {
        return of(colour, Pen.NONE);
    }

    public static Style outlined(Pen pen) {
        return of(Colours.NONE, pen);
    }

    public static Style solid(int colour) {
        return of(colour, Pen.of(colour, 1.5));
    }

    public static Style hollow(int colour) {
        return of(Colours.WHITE, Pen.of(colour, 1.5));
    }
}
