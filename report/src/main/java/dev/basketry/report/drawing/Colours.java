package dev.basketry.report.drawing;

/** Colours as 0xRRGGBB. The hues are those of Okabe and Ito, which colour-blind readers can tell apart. */
public final class Colours {
    public static final int NONE = -1;
    public static final int BLUE = 0x0072b2;
    public static final int RED = 0xd55e00;
    public static final int GREEN = 0x009e73;
    public static final int AMBER = 0xe69f00;
    public static final int PURPLE = 0xcc79a7;
    public static final int SKY = 0x56b4e9;
    public static final int INK = 0x1a1a1a;
    public static final int GREY = 0x5e5e5e;
    public static final int RULE = 0xbbbbbb;
    public static final int PALE = 0xe8e8e8;
    public static final int PALE_RED = 0xfbe9dc;
    public static final int PALE_BLUE = 0xa9cbe0;
    public static final int WHITE = 0xffffff;

    private static final int[] BLUES = {0xf7fbff, 0xc6dbef, 0x6baed6, 0x2171b5, 0x08306b};

    private Colours() {}

    /** One hue, so that lightness alone carries a share from 0 to 1. */
    public static int shade(double share) {
        double place = Math.min(1, Math.max(0, share)) * (BLUES.length - 1);
        int below = Math.min((int) place, BLUES.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (BLUES[below] >> shift) & 0xff;
            int to = (BLUES[below + 1] >> shift) & 0xff;
            colour |= (int) Math.round(from + (to - from) * (place - below)) << shift;
        }
        return colour;
    }

    /** What can be read on that shade. */
    public static int inkOn(double share) {
        return share > 0.6 ? WHITE : INK;
    }
}
