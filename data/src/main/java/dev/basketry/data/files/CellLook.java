package dev.basketry.data.files;

import dev.basketry.data.cells.CellValues;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** What a cell's style says of its meaning. */
record CellLook(Shown shown, boolean struck, int indent) {
    static final CellLook PLAIN = new CellLook(Shown.NUMBER, false, 0);

    private static final int LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymdh]");

    /** How a number is shown. */
    enum Shown {
        NUMBER,
        PERCENT,
        DATE;

        /** POI's own test for a date misses one with words in it, and the numbered ones of East Asian and Thai editions. */
        static Shown of(int id, String code) {
            String bare = LITERALS.matcher(code).replaceAll("");
            boolean eastern = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
            if (code.isEmpty() || code.startsWith("reserved")) {
                return eastern ? DATE : NUMBER;
            }
            return bare.contains("%") ? PERCENT : DATE_CODE.matcher(bare).find() ? DATE : NUMBER;
        }
    }

    /** Percentages and dates are written as such, so that neither can pass for a count. */
    RichText number(double value, boolean countsFrom1904) {
        if (shown == Shown.DATE && value >= 0 && value <= LAST_DAY) {
            return RichText.of(DateUtil.getLocalDateTime(Math.floor(value), countsFrom1904)
                    .toLocalDate()
                    .toString());
        }
        return RichText.of(shown == Shown.PERCENT ? CellValues.text(100 * value) + "%" : CellValues.text(value));
    }
}
