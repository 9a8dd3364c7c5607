package dev.basketry.data.table;

import com.google.common.base.Strings;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Observation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the spellings of one basket from different baskets. */
public final class BasketNames {
    private static final int SHORTEST_MISSPELT = 4;
    private static final int LONGEST_ACRONYM = 5;
    // A sign at the end of a word is kept, as in HER2-, and so is a point between digits.
    private static final Pattern PUNCTUATION =
            Pattern.compile("\\p{M}(?<=[a-zA-Z].)|['\\u2019\"]|(?<=[\\p{L}\\d])[-/](?=\\p{L})|(?<=\\p{L}) - (?=\\p{L})"
                    + "|(?<!\\d)[.,;:]|[.,;:](?!\\d)|[*\\u2020\\u2021]+$");

    private static final Pattern MARKUP = Pattern.compile("</?[a-z]{1,6}/?>|&nbsp;|\\*\\*");

    private static final Pattern DISEASE = Pattern.compile("(?i) (cancer|carcinoma|tumou?r)s?$");

    private BasketNames() {}

    /** A name without the markup, accents and punctuation that cannot make another basket of it. */
    public static String key(String name) {
        return Observation.key(plain(name.replace(" & ", " and ")));
    }

    private static String plain(String name) {
        String dashed = Normalizer.normalize(MARKUP.matcher(name).replaceAll(""), Normalizer.Form.NFD)
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-");
        return PUNCTUATION.matcher(dashed).replaceAll(found -> found.group().matches(" ?[-/] ?") ? " " : "");
    }

    /** Refuses names that differ by no more than a slip, unless the user has said that they are two. */
    public static void checkApart(TrialData data, DataOptions options) {
        List<String> names = data.baskets().stream().map(Observation::name).toList();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (String first : names.subList(0, i)) {
                String second = names.get(i);
                boolean told = options.rows().notTotals().stream()
                        .anyMatch(name -> name.equalsIgnoreCase(first) || name.equalsIgnoreCase(second));
                if (areNear(first, second) && !told && !(options.vouchesFor(first) && options.vouchesFor(second))) {
                    problems.add(Place.row(data.source(), data.rows().getOrDefault(second, 0))
                            .problem(Problem.of(
                                            "'" + first + "' and '" + second + "' may be one basket or two",
                                            Phrase.of(
                                                    "%s If they are two, give {not-total %s}.",
                                                    data.reconciliation().isPresent()
                                                            ? Phrase.of(
                                                                    "If they are one, give {rename %s}.",
                                                                    second + "=" + first)
                                                            : "If they are one, give it one row.",
                                                    second))
                                    .coded("near_names")));
                }
            }
        }
        InvalidInputException.throwIfAny(problems);
    }

    /** The one planned basket of which a name is the plural or the singular, unless it is planned itself. */
    public static Optional<String> plannedForm(String name, DataOptions options) {
        String key = key(name);
        List<String> near = options.plannedBaskets().stream()
                .filter(planned -> isPlural(key, key(planned)) || isPlural(key(planned), key))
                .toList();
        return near.size() == 1 && !options.vouchesFor(name) ? Optional.of(near.get(0)) : Optional.empty();
    }

    private static boolean isPlural(String word, String of) {
        return word.length() >= SHORTEST_MISSPELT && (word.equals(of + "s") || word.equals(of + "es"));
    }

    private static boolean areNear(String one, String other) {
        if (key(DISEASE.matcher(one).replaceFirst(""))
                .equals(key(DISEASE.matcher(other).replaceFirst("")))) {
            return true;
        }
        List<String> these = List.of(plain(one).split("[\\s_]+", -1));
        List<String> those = List.of(plain(other).split("[\\s_]+", -1));
        return these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(
                                k -> these.get(k).equalsIgnoreCase(those.get(k)) || isSlip(these.get(k), those.get(k)));
    }

    /** One letter more, less, changed or swapped. Short words and acronyms, as in SCLC and NSCLC, differ so on purpose. */
    private static boolean isSlip(String one, String other) {
        String longer = one.length() >= other.length() ? one : other;
        String a = longer.toLowerCase(Locale.ROOT);
        String b = (one.length() >= other.length() ? other : one).toLowerCase(Locale.ROOT);
        if (a.length() < SHORTEST_MISSPELT || !(a + b).chars().allMatch(Character::isLetter)) {
            return false;
        }
        if (isPlural(a, b)) {
            return true;
        }
        int start = Strings.commonPrefix(a, b).length();
        String restOfA = a.substring(start);
        String restOfB = b.substring(start);
        int end = Strings.commonSuffix(restOfA, restOfB).length();
        String x = restOfA.substring(0, restOfA.length() - end);
        String y = restOfB.substring(0, restOfB.length() - end);
        boolean code =
                longer.substring(Math.min(longer.length(), Math.max(1, start))).matches("\\p{Lu}+")
                        && (longer.length() <= LONGEST_ACRONYM || end == 0);
        return !code
                && (x.length() <= 1
                        || (x.length() == 2
                                && new StringBuilder(x).reverse().toString().equals(y)));
    }

    /** The name in a cell. One that marks a missing value is refused, unless the user has vouched for it. */
    public static String read(String cell, DataOptions options) {
        boolean missing = CellValues.isMissing(cell) || cell.matches("(?i)[(\\[]?(missing|blank|not available)[)\\]]?");
        if (cell.isEmpty() || (missing && !options.vouchesFor(cell))) {
            throw Place.NOWHERE.refusal(
                    "the basket has no name" + (cell.isEmpty() ? "" : ": '" + cell + "' marks a missing value"),
                    Phrase.of(
                            "Give it one, or leave the row out with {skip-row} or {where}. {rename %s} names all such rows.",
                            cell + "=NAME"));
        }
        CellValues.checkValue("the basket", cell);
        return cell;
    }
}
