package dev.basketry.tasks.figures;

import dev.basketry.core.Beta;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Numbers as people read them. */
public final class Figures {
    private static final int MOST_LISTED = 6;
    public static final String MISSING = "NA";

    private Figures() {}

    /** With this many decimals, and never a minus before zero. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : MISSING;
    }

    /** A probability, with three decimals. */
    public static String rate(double value) {
        return fixed(value, 3);
    }

    public static String rate(Estimate estimate) {
        return rate(estimate.value());
    }

    public static String rate(Optional<Estimate> estimate) {
        return estimate.map(Figures::rate).orElse(MISSING);
    }

    /** As a user would type it: up to 12 digits, with no trailing zeros. */
    public static String typed(double value) {
        return typed(value, 12);
    }

    private static String typed(double value, int digits) {
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 15 ? decimal.toString().toLowerCase(Locale.ROOT) : decimal.toPlainString();
    }

    /** A parameter's value, as in a study file. A long table is only counted. */
    public static String argument(Object value) {
        if (value instanceof List<?> rows && rows.size() > Study.MAX_BASKETS && rows.get(0) instanceof List<?>) {
            return "a table of " + count(rows.size(), "row") + " in the study file";
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Figures::argument).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? typed(number, 8) : value.toString();
    }

    public static String beta(Beta prior) {
        return "Beta(" + typed(prior.b1()) + ", " + typed(prior.b2()) + ")";
    }

    /** A cutoff in full: a calibrated one with all its digits, and a typed one as typed. */
    public static String cutoff(Study study, Cutoffs cutoffs, int basket) {
        double value = cutoffs.values().get(basket);
        return cutoffs.calibrated()
                ? fixed(value, study.calibration().orElseThrow().digits())
                : typed(value);
    }

    /** The one cutoff of all baskets, or else the lowest and the highest. */
    public static String cutoffRange(Study study, Cutoffs cutoffs) {
        List<Double> values = cutoffs.values();
        return Stream.of(Collections.min(values), Collections.max(values))
                .distinct()
                .map(value -> cutoff(study, cutoffs, values.indexOf(value)))
                .collect(Collectors.joining("-"));
    }

    /** "exact", the largest standard error among some figures, or "simulated" where no trial differed from another. */
    public static String precision(boolean exact, Stream<Estimate> estimates) {
        return exact
                ? "exact"
                : largestError(estimates).map(error -> "SE " + error).orElse("simulated");
    }

    /** The largest standard error among some figures, rounded up. It is empty at 0, which would pass for exact. */
    public static Optional<String> largestError(Stream<Estimate> estimates) {
        double largest = estimates.mapToDouble(Estimate::standardError).max().orElse(0);
        return largest == 0
                ? Optional.empty()
                : Optional.of(new BigDecimal(largest)
                        .setScale(4, RoundingMode.CEILING)
                        .toPlainString());
    }

    /** "1 basket" or "5 baskets". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** One typed number if all agree, or else all of them, or their range where they are many. */
    public static String oneOrEach(List<String> values) {
        return Set.copyOf(values).size() == 1
                ? values.get(0)
                : values.size() > MOST_LISTED
                        ? range(values.stream().mapToDouble(Double::parseDouble))
                        : String.join(", ", values);
    }

    /** Typed values, as "0.05 to 0.2", or as their one value. */
    public static String range(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return typed(all.getMin()) + (all.getMax() > all.getMin() ? " to " + typed(all.getMax()) : "");
    }

    /** Ascending numbers with each run shortened to its ends, as in "2 to 4, 7". */
    public static String runs(List<Integer> numbers, String dash, String comma) {
        StringJoiner runs = new StringJoiner(comma);
        for (int from = 0, to = 0; from < numbers.size(); from = ++to) {
            while (to + 1 < numbers.size() && numbers.get(to + 1) == numbers.get(to) + 1) {
                to++;
            }
            runs.add(numbers.get(from) + (to > from ? dash + numbers.get(to) : ""));
        }
        return runs.toString();
    }

    /** The word for where figures came from. */
    public static String engine(boolean exact) {
        return exact ? "exact" : "simulation";
    }
}
