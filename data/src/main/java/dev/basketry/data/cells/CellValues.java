package dev.basketry.data.cells;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.engine.analysis.StatedStatus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads single cells. What could mean two things is refused. */
public final class CellValues {
    /** Stands for a cell whose formula failed, or was saved without its result. */
    public static final String NO_VALUE = "#NO VALUE";

    private static final int LONGEST_SHOWN = 60;
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF05\\uFF0C\\uFF0E\\uFF10-\\uFF19]");
    private static final Pattern FIGURE = Pattern.compile("'?[-+]?[\\d.,]{1,30}");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([ '\\u2019]\\d{3}){1,3}");
    private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern DATE = Pattern.compile("(?i)\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}"
            + "|(\\d\\d?\\.?[- ]?)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)([- ]?\\d{2,4})?");
    private static final Set<String> MISSING =
            Set.of("", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", ".", "-", "\u2013", "\u2014");
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int VALUES_LISTED = 8;
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?<=.)[\\u00B9\\u00B2\\u00B3\\u1D43-\\u1D9C\\u2074-\\u2079]+$");
    // R writes "No response" as No.response.
    private static final Pattern NUMBER_SIGN = Pattern.compile("(?i)(?<!\\p{L})no\\.(?!\\s*response\\b)");

    private CellValues() {}

    /** Whether it is empty, or what R, SAS, pandas or a database writes for no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    /** A number that a file holds in binary, as a spreadsheet would show it in full. */
    public static String text(double number) {
        return number == (int) number
                ? String.valueOf((int) number)
                : new BigDecimal(number)
                        .round(SHOWN_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** "row 3", or "rows 3, 5". */
    public static String rows(List<String> numbers) {
        return (numbers.size() == 1 ? "row " : "rows ") + listed(numbers);
    }

    /** The first few, and how many more there are. */
    public static String listed(List<String> values) {
        return String.join(", ", values.subList(0, Math.min(values.size(), VALUES_LISTED)))
                + (values.size() > VALUES_LISTED ? " and " + (values.size() - VALUES_LISTED) + " more" : "");
    }

    public static boolean isFigure(String cell) {
        return FIGURE.matcher(cell).matches();
    }

    public static int count(String column, String cell) {
        if (isMissing(cell)) {
            throw refusal(
                    column + " is missing" + (cell.isEmpty() ? "" : " ('" + cell + "')"),
                    Phrase.of("Give a count, 0 if there are none. Leave out a row that is no basket with {skip-row}."));
        }
        checkValue(column, cell);
        String text = narrow(cell).replaceFirst("^'", "");
        String given = column + " is '" + shortened(cell) + "', ";
        if (DATE.matcher(text).matches()) {
            throw refusal(
                    given + "which is a date",
                    "A spreadsheet may have made it from a fraction such as 7/22. Format the cell as text, and type it again.");
        }
        if (GROUPED_OR_DECIMAL.matcher(text).matches()) {
            throw refusal(
                    given + "which is ambiguous: its separator may mark thousands or decimals",
                    "Write the count in digits alone.");
        }
        BigDecimal number = decimal(GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text)
                .filter(found ->
                        found.signum() >= 0 && found.stripTrailingZeros().scale() <= 0)
                .orElseThrow(
                        () -> refusal(given + "which is not a count", "Give a whole number of patients, 0 or more."));
        if (number.doubleValue() > Counts.MAX_PATIENTS) {
            throw refusal(given + "above the limit of " + Counts.MAX_PATIENTS, "Check the value.");
        }
        return number.intValueExact();
    }

    /** A proportion or a percentage, with a decimal point or comma. */
    public static double nullRate(String cell) {
        checkValue("null_rate", cell);
        boolean percent = narrow(cell).endsWith("%");
        return decimal(narrow(cell).replaceAll("^'| ?%$", ""))
                .map(number -> number.movePointLeft(percent ? 2 : 0).doubleValue())
                .filter(rate -> rate > 0 && rate < 1)
                .orElseThrow(() -> refusal(
                        "null_rate is '" + shortened(cell) + "', which is not between 0 and 1",
                        "Write it as 0.15, or as 15%."));
    }

    public static StatedStatus status(String cell) {
        return knownStatus(cell)
                .orElseThrow(() -> new InvalidInputException(Problem.unknown(
                        "status",
                        shortened(cell),
                        List.of("open", "stopped", "futile", "effective", "toxic", "complete"))));
    }

    public static Optional<StatedStatus> knownStatus(String cell) {
        return switch (key(cell)) {
            case "open", "ongoing", "enrolling", "recruiting" -> Optional.of(StatedStatus.OPEN);
            case "stopped" -> Optional.of(StatedStatus.STOPPED);
            case "futile", "futility", "stoppedforfutility" -> Optional.of(StatedStatus.FUTILE);
            case "effective", "efficacy", "stoppedforefficacy" -> Optional.of(StatedStatus.EFFECTIVE);
            case "toxic", "toxicity", "stoppedfortoxicity" -> Optional.of(StatedStatus.TOXIC);
            case "complete", "completed", "finished" -> Optional.of(StatedStatus.COMPLETE);
            default -> Optional.empty();
        };
    }

    /** A header or a word without case or punctuation. A percent sign stays, so that a rate is never taken for a count. */
    public static String key(String header) {
        String plain = Normalizer.normalize(FOOTNOTE.matcher(header).replaceFirst(""), Normalizer.Form.NFKD)
                .replace("%", "percent");
        plain = NUMBER_SIGN.matcher(plain).replaceAll("number");
        return NOT_IN_NAMES.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static void checkValue(String column, String cell) {
        if (cell.equals(NO_VALUE)) {
            throw refusal(
                    column + " is a formula that failed, or was saved without its value",
                    "Open the workbook in a spreadsheet, check the cell, and save it again.");
        }
    }

    /** Full-width figures only: normalising everything would read a footnote's superscript as a digit. */
    private static String narrow(String cell) {
        return FULL_WIDTH.matcher(cell).replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
    }

    public static Optional<BigDecimal> decimal(String cell) {
        return Optional.of(cell.replace(',', '.'))
                .filter(DECIMAL.asMatchPredicate())
                .map(BigDecimal::new);
    }

    /** Short enough to quote in a message. */
    public static String shortened(String cell) {
        return cell.length() <= LONGEST_SHOWN ? cell : cell.substring(0, LONGEST_SHOWN) + "...";
    }

    private static InvalidInputException refusal(String cause, CharSequence remedy) {
        return new InvalidInputException(Problem.of(cause, remedy));
    }
}
