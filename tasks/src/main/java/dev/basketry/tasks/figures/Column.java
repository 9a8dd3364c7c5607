package dev.basketry.tasks.figures;

import dev.basketry.engine.result.Estimate;
import dev.basketry.report.document.Json;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a result says of each of its rows, named once for every format.
 *
 * @param <R> a row
 */
public final class Column<R> {
    /** An estimate, if the row has one, and whether that is exact. */
    public record Figure(Optional<Estimate> estimate, boolean exact) {
        public Optional<Double> value() {
            return estimate.map(Estimate::value);
        }

        public Optional<Double> standardError() {
            return estimate.filter(any -> !exact).map(Estimate::standardError);
        }
    }

    private final String key;
    private final String heading;
    private final String definition;
    private final Function<R, @Nullable Object> value;
    private final Function<R, String> text;
    private final Predicate<List<R>> shown;

    private Column(
            String key,
            String heading,
            String definition,
            Function<R, @Nullable Object> value,
            Function<R, String> text,
            Predicate<List<R>> shown) {
        this.key = key;
        this.heading = heading;
        this.definition = definition;
        this.value = value;
        this.text = text;
        this.shown = shown;
    }

    /** A value under a key for programs, and its text under a heading for people. */
    public static <R> Column<R> of(
            String key, String heading, Function<R, @Nullable Object> value, Function<R, String> text) {
        return new Column<>(key, heading, "", value, text, rows -> !heading.isEmpty());
    }

    /** A name or a count, which people read as it is. */
    public static <R> Column<R> of(String key, String heading, Function<R, @Nullable Object> value) {
        return of(key, heading, value, row -> Objects.toString(Json.plain(value.apply(row)), Figures.MISSING));
    }

    /** For programs alone, since people read it in another column or in the prose. */
    public static <R> Column<R> data(String key, Function<R, @Nullable Object> value) {
        return of(key, "", value);
    }

    /** For people alone, since it only words what other columns hold. */
    public static <R> Column<R> words(String heading, Function<R, String> text) {
        return of("", heading, row -> null, text);
    }

    /** An operating characteristic. Where it is simulated, its standard error stands beside it as {@code KEY_se}. */
    public static <R> Column<R> figure(
            String key,
            String heading,
            String definition,
            Function<R, Optional<Estimate>> estimate,
            Predicate<R> exact) {
        return new Column<>(
                key,
                heading,
                definition,
                row -> new Figure(estimate.apply(row), exact.test(row)),
                row -> Figures.rate(estimate.apply(row)),
                rows -> true);
    }

    /** This figure with other than three decimals. */
    public Column<R> decimals(int decimals) {
        return new Column<>(
                key,
                heading,
                definition,
                value,
                row -> figure(row)
                        .flatMap(Figure::value)
                        .map(found -> Figures.fixed(found, decimals))
                        .orElse(Figures.MISSING),
                shown);
    }

    /** People see it only in a table where some row meets this test. Programs always get it. */
    public Column<R> ifAny(Predicate<R> test) {
        return shownIf(rows -> rows.stream().anyMatch(test));
    }

    public Column<R> shownIf(Predicate<List<R>> test) {
        return new Column<>(key, heading, definition, value, text, test);
    }

    public String key() {
        return key;
    }

    public String heading() {
        return heading;
    }

    public String definition() {
        return definition;
    }

    public String text(R row) {
        return text.apply(row);
    }

    public Optional<Figure> figure(R row) {
        return value.apply(row) instanceof Figure figure ? Optional.of(figure) : Optional.empty();
    }

    boolean isShown(List<R> rows) {
        return shown.test(rows);
    }

    /** Its fields in one row. With {@code everyError}, an exact figure has a standard error too, which is missing. */
    void put(R row, Json fields, boolean everyError) {
        Object found = key.isEmpty() ? null : value.apply(row);
        if (found instanceof Figure figure) {
            fields.put(key, figure.value());
            if (everyError || !figure.exact()) {
                fields.put(key + "_se", figure.standardError());
            }
        } else if (!key.isEmpty()) {
            fields.put(key, found);
        }
    }
}
