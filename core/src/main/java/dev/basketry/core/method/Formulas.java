package dev.basketry.core.method;

import dev.basketry.core.notation.Passage;
import dev.basketry.core.plugin.Parameter;
import java.util.List;
import java.util.stream.Stream;

/**
 * A model as a protocol states it: a few steps, the symbols of its settings, and where it departs from its source. Immutable.
 *
 * <pre>{@code
 * Formulas.of("Basket $i$ takes a fixed share of basket $j$'s data:", "s_{ij} = \\lambda")
 *         .where("\\lambda", "the share that is borrowed", SHARE)
 * }</pre>
 *
 * Formulas are in a subset of LaTeX, which the guide to writing a method lists. Among words they stand between dollar signs.
 * One that cannot be read is refused at once, with an {@link IllegalArgumentException}. A protocol has already defined
 * y<sub>i</sub>, n<sub>i</sub>, r<sub>i</sub>, p<sub>i</sub>, p<sub>0i</sub>, and the prior's b<sub>1i</sub> and b<sub>2i</sub>.
 */
public final class Formulas {
    /** No formulas. */
    public static final Formulas NONE = new Formulas(List.of(), List.of(), List.of());

    /**
     * One step of a model.
     *
     * @param words a sentence or two
     * @param formula what is displayed after them; may be empty
     */
    public record Step(String words, String formula) {}

    /**
     * How a parameter is told.
     *
     * @param parameter the parameter
     * @param symbol its symbol; empty if the steps take their form from it
     * @param meaning a phrase; empty if it plays no part
     */
    public record Setting(Parameter<?> parameter, String symbol, String meaning) {}

    private final List<Step> steps;
    private final List<Setting> settings;
    private final List<String> departures;

    private Formulas(List<Step> steps, List<Setting> settings, List<String> departures) {
        this.steps = steps;
        this.settings = settings;
        this.departures = departures;
    }

    /** Starts with a sentence and its formula. */
    public static Formulas of(String words, String formula) {
        return NONE.then(words, formula);
    }

    /** Adds a sentence, and a formula on a line of its own. */
    public Formulas then(String words, String formula) {
        var unused = Passage.ofFormula(formula);
        return and(new Formulas(List.of(new Step(readable(words), formula)), List.of(), List.of()));
    }

    /** Adds a sentence alone. */
    public Formulas then(String words) {
        return and(new Formulas(List.of(new Step(readable(words), "")), List.of(), List.of()));
    }

    /** Gives a parameter its symbol, and its meaning in a phrase such as "the prior mean of $\mu$". The protocol adds its value. */
    public Formulas where(String symbol, String meaning, Parameter<?> parameter) {
        var unused = Passage.ofFormula(symbol);
        return with(new Setting(parameter, symbol, readable(meaning)));
    }

    /** Says that the steps took their form from a choice. The phrase, such as "a uniform prior", is for reports that have no formulas. */
    public Formulas choosing(String choice, Parameter<?> parameter) {
        return with(new Setting(parameter, "", readable(choice)));
    }

    /** Leaves out a parameter that plays no part here. One that is not mentioned at all is told by its name and help. */
    public Formulas without(Parameter<?> parameter) {
        return choosing("", parameter);
    }

    /** Names, in a phrase, something in force that the cited paper does not have. */
    public Formulas departing(String what) {
        return and(new Formulas(List.of(), List.of(), List.of(readable(what))));
    }

    /** These, and then others. */
    public Formulas and(Formulas more) {
        return new Formulas(both(steps, more.steps), both(settings, more.settings), both(departures, more.departures));
    }

    /** The steps, in order. */
    public List<Step> steps() {
        return steps;
    }

    /** The parameters that the steps account for. */
    public List<Setting> settings() {
        return settings;
    }

    /** What the cited paper does not have. */
    public List<String> departures() {
        return departures;
    }

    private Formulas with(Setting setting) {
        return and(new Formulas(List.of(), List.of(setting), List.of()));
    }

    private static String readable(String words) {
        var unused = Passage.ofWords(words);
        return words;
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
