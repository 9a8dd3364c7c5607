package dev.basketry.tasks.words;

import dev.basketry.core.method.Formulas;
import dev.basketry.core.notation.Passage;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Table;
import dev.basketry.report.text.PlainMath;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A method's formulas with the values of their symbols. Users' names are never read as formulas. */
record ModelWords(Study study, Context context, Formulas formulas, boolean cited) {
    static final int MOST_ROWS = 6;

    boolean tells(Parameter<?> parameter) {
        return formulas.settings().stream()
                .anyMatch(setting -> setting.parameter().name().equals(parameter.name()));
    }

    /** The notation, the steps, and the settings that all baskets share. */
    List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        List<String> words = new ArrayList<>(List.of(formulas.steps().isEmpty() ? "" : notation()));
        // Sentences run on in one paragraph until a formula is displayed.
        for (Formulas.Step step : formulas.steps()) {
            words.add(step.words());
            if (!step.formula().isEmpty()) {
                passages.add(Passage.ofWords(PluginWords.join(words.toArray(String[]::new))));
                passages.add(Passage.ofFormula(step.formula()));
                words.clear();
            }
        }
        words.add(sentence(
                symbols().count() == 1 ? "The setting is " : "The settings are ",
                symbols().map(this::inPassage)));
        words.add(departures());
        String last = PluginWords.join(words.toArray(String[]::new));
        if (!last.isEmpty()) {
            passages.add(Passage.ofWords(last));
        }
        return passages;
    }

    private String notation() {
        boolean usesPrior = formulas.steps().stream().anyMatch(step -> (step.words() + step.formula()).contains("b_"));
        return "Basket $i$ has $y_i$ responses in $n_i$ patients, binomial at the true rate $p_i$. Its observed rate is $r_i = y_i / n_i$"
                + (usesPrior
                        ? ", its null rate $p_{0i}$, and its prior $\\operatorname{Beta}(b_{1i}, b_{2i})$."
                        : ", and its null rate $p_{0i}$.")
                + " Only baskets with data in the analysis take part"
                + (study.external().isEmpty() ? "." : ", and each external cohort as one more basket.");
    }

    private String inPassage(Formulas.Setting setting) {
        String value = differs(setting) ? "" : value(setting, 0);
        String math = value.startsWith("(") || value.matches("-?\\d.*")
                ? " = " + value.replaceAll("e\\+?(-?\\d+)", " \\\\times 10^{$1}")
                : "";
        return "$" + setting.symbol() + math + "$ (" + setting.meaning()
                + (differs(setting) ? "; it differs by basket" : math.isEmpty() ? ": " + value : "") + ")";
    }

    /** The settings that differ by basket. Baskets that agree share a row. */
    Optional<Table> table() {
        List<Formulas.Setting> differing = symbols().filter(this::differs).toList();
        List<List<String>> rows = new ArrayList<>();
        groups(i -> differing.stream().map(setting -> value(setting, i)).toList())
                .forEach((values, names) -> rows.add(Table.row(String.join(", ", names), values)));
        List<String> header = differing.stream()
                .map(setting -> heading(setting.meaning()) + ", " + lowered(plain("$" + setting.symbol() + "$")))
                .toList();
        return differing.isEmpty() ? Optional.empty() : Optional.of(new Table(Table.row("Basket", header), rows));
    }

    private static String heading(String meaning) {
        String words = plain(meaning).replaceFirst("^the ", "");
        return words.isEmpty() ? "Setting" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** In plain text, a basket's index or a digit can still be set low. */
    private static String lowered(String symbol) {
        return Pattern.compile("_([i\\d])\\b")
                .matcher(symbol)
                .replaceAll(index -> String.valueOf("ᵢ₀₁₂₃₄₅₆₇₈₉".charAt("i0123456789".indexOf(index.group(1)))));
    }

    /** The settings and the departures in plain text, for a report that has no formulas. */
    String inBrief() {
        Stream<String> settings = formulas.settings().stream()
                .filter(setting -> !setting.meaning().isEmpty())
                .map(setting -> setting.symbol().isEmpty()
                        ? plain(setting.meaning())
                        : lowered(plain("$" + setting.symbol() + "$")) + " = " + values(setting) + " ("
                                + plain(setting.meaning()) + ")");
        return PluginWords.join(sentence("It has ", settings), plain(departures()));
    }

    private String values(Formulas.Setting setting) {
        return differs(setting)
                ? groups(i -> value(setting, i)).entrySet().stream()
                        .map(group -> group.getKey() + " in " + StudyWords.list(group.getValue()))
                        .collect(Collectors.joining("; "))
                : value(setting, 0);
    }

    private String departures() {
        return formulas.departures().isEmpty()
                ? ""
                : "The model departs from " + (cited ? "the cited paper: " : "its usual form: ")
                        + String.join("; ", formulas.departures()) + ".";
    }

    private Stream<Formulas.Setting> symbols() {
        return formulas.settings().stream().filter(setting -> !setting.symbol().isEmpty());
    }

    private boolean differs(Formulas.Setting setting) {
        return setting.parameter().isPerBasket()
                && groups(i -> value(setting, i)).size() > 1;
    }

    /** External cohorts are among them, since a method's settings reach those too. */
    private <T> Map<T, List<String>> groups(Function<Integer, T> value) {
        return IntStream.range(0, context.baskets().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        value,
                        LinkedHashMap::new,
                        Collectors.mapping(i -> context.baskets().get(i).name(), Collectors.toList())));
    }

    private String value(Formulas.Setting setting, int basket) {
        return value(context.get(setting.parameter(), setting.parameter().isPerBasket() ? basket : 0));
    }

    private static String value(Object value) {
        if (!(value instanceof List<?> list)) {
            return value instanceof Number
                    ? Figures.argument(value)
                    : String.valueOf(value).replaceAll("[_$]", " ");
        }
        boolean rows = !list.isEmpty() && list.get(0) instanceof List<?>;
        if (rows && list.size() > MOST_ROWS) {
            return "a table of " + Figures.count(list.size(), "row") + ", kept with the study";
        }
        String items = list.stream().map(ModelWords::value).collect(Collectors.joining(", "));
        return rows ? items : "(" + items + ")";
    }

    private static String sentence(String start, Stream<String> items) {
        String list = StudyWords.list(items.toList());
        return list.isEmpty() ? "" : start + list + ".";
    }

    private static String plain(String words) {
        return PlainMath.of(Passage.ofWords(words));
    }
}
