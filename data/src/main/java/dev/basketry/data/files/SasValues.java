package dev.basketry.data.files;

import com.google.common.base.Utf8;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DayNumbers;
import dev.basketry.data.input.InputFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;

/** The dates and texts of a SAS file of either kind. */
final class SasValues {
    private static final double LAST_DAY = 2_936_547;
    // Some writers leave a format's width in its name.
    private static final String WIDTH = "\\d*\\.?\\d*";
    private static final Pattern DATE = Pattern.compile(
            "(DATE|(YYMMDD|MMDDYY|DDMMYY)[BCDNPS]?|(E|B|IS|ND)8601DA|WORDDAT[EX]|WEEKDAT[EX]|NLDATE[A-Z]*"
                    + "|[A-Z]{3}DF(DD|DE|WDX|WKX|MY)|MONYY|YYMON|(YYMM|MMYY)[CDNPS]?|JULIAN|MINGUO|NENGO)" + WIDTH);
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(DATETIME|DATEAMPM|MDYAMPM|DTDATE|DTMONYY|DTWKDATX|NLDATM[A-Z]*|[A-Z]{3}DFDT|(E|B|IS|ND)8601(D[TZNX]|LX))"
                    + WIDTH);

    private SasValues() {}

    /** How the numbers of a column with this format are shown. */
    static DoubleFunction<String> shown(String format) {
        String name = format.strip().toUpperCase(Locale.ROOT);
        boolean timed = DATE_AND_TIME.matcher(name).matches();
        if (!timed && !DATE.matcher(name).matches()) {
            return CellValues::text;
        }
        return value -> {
            double days = timed ? value / DayNumbers.SECONDS_IN_A_DAY : value;
            return Math.abs(days) <= LAST_DAY ? DayNumbers.SAS.day(days).toString() : CellValues.text(value);
        };
    }

    /** A text of a file that does not say what its encoding is. */
    static String text(byte[] bytes, Optional<Charset> named, String source) {
        boolean unicode = named.isPresent() || Utf8.isWellFormed(bytes);
        if (!unicode && !InputFile.isWestern(bytes)) {
            throw Place.file(source)
                    .refusal(
                            "it does not say what its encoding is, and that is not a Western one",
                            Phrase.of("Name it, as in {encoding windows-1251}."));
        }
        return new String(bytes, named.orElse(unicode ? StandardCharsets.UTF_8 : InputFile.WESTERN))
                .replace('\0', ' ')
                .strip();
    }
}
