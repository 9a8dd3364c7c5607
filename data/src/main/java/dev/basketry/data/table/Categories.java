package dev.basketry.data.table;

import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.result.Reconciliation;
import dev.basketry.engine.analysis.Observation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values of a response column, and what each counts as. The usual ones are RECIST's, iRECIST's, and yes and no. */
public final class Categories {
    public static final String MISSING = "(missing)";
    public static final String PENDING = "PENDING";

    /** A response that the column of confirmations does not confirm. */
    public static final String NOT_CONFIRMED = "NOT CONFIRMED";
    /** A response to some, and to RECIST a patient with no disease at baseline. */
    private static final String NO_DISEASE = "NED";

    private static final List<String> RESPONDING = List.of("CR", "PR", "ICR", "IPR", "Y");
    private static final List<String> NOT_EVALUABLE = List.of("NE", MISSING);
    private static final Map<String, Pattern> SPELLINGS = spellings();
    private static final Pattern PUNCTUATION =
            Pattern.compile("(?<=\\p{L})[-/.()\\]\\u2010-\\u2014]|^\\.$|^[(\\[](?=\\p{L})|(?<=^[01])[.,]0+$");
    private static final Pattern BETWEEN_LABELS =
            Pattern.compile(" [-\\u2013\\u2014] |[:=,(]|\\)|(?<=^\\d\\d?)[-. ](?=\\D)|(?<=^i?[A-Z]{2})[-\\u2013 ]");
    private static final int LONGEST = 100;

    private final boolean replaced;
    private final List<String> responding;
    private final List<String> notResponding;
    private final List<String> notEvaluable;
    private final List<String> pending;
    private final DataOptions.ResponseOptions options;

    public Categories(DataOptions.ResponseOptions options) {
        this.options = options;
        replaced = !options.responding().isEmpty();
        notResponding = names(options.notResponding());
        notEvaluable = names(options.notEvaluable());
        pending = names(options.pending());
        // The immune codes respond by default, unless the user has said otherwise.
        Stream<String> usual =
                RESPONDING.stream().filter(name -> !name.startsWith("I") || !notResponding.contains(name));
        responding = Stream.concat(
                        replaced ? names(options.responding()).stream() : usual,
                        names(options.alsoResponding()).stream())
                .toList();
    }

    private static Map<String, Pattern> spellings() {
        Map<String, String> spellings = new LinkedHashMap<>();
        spellings.put("CR", "cr|complete(response|remission)(cr)?");
        spellings.put("PR", "pr|partial(response|remission)(pr)?");
        spellings.put("ICR", "icr|immunecompleteresponse");
        spellings.put("IPR", "ipr|immunepartialresponse");
        spellings.put("Y", "y|yes|true|1|responder|response");
        spellings.put(NOT_CONFIRMED, "notconfirmed");
        spellings.put("SD", "sd|stable|stabledisease(sd)?");
        spellings.put("ISD", "isd|immunestabledisease");
        spellings.put("NON-CR/NON-PD", "noncrnonpd");
        spellings.put("NON-ICR/NON-IUPD", "nonicrnoniupd");
        spellings.put(NO_DISEASE, "ned|noevidenceofdisease");
        spellings.put("PD", "pd|progressivedisease(pd)?|(disease)?progression");
        spellings.put("IUPD", "iupd|(immune)?unconfirmedprogressi(on|vedisease)");
        spellings.put("ICPD", "icpd|(immune)?confirmedprogressi(on|vedisease)");
        spellings.put("N", "n|no|false|0|nonresponder|noresponse");
        spellings.put(
                "NE",
                "ne|(not|non|un|in)(evaluable|assessable)(ne)?|not(evaluated|assessed|available|applicable|done)"
                        + "|na|nd|unk|unknown");
        spellings.put(MISSING, "|missing|nan|null|<na>|#na");
        spellings.put(
                PENDING,
                "(response|assessment|scan)?pending|tooearly(to(assess|evaluate|tell))?|tbd|ongoing"
                        + "|notyet(assessed|evaluated|evaluable|available|done)|awaiting(first)?(assessment|evaluation|scan)");
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        spellings.forEach((name, pattern) -> patterns.put(name, Pattern.compile(pattern)));
        return patterns;
    }

    /** One name for all the spellings of a category, such as "CR - Complete response" and REDCap's "1, CR". */
    public static String name(String cell) {
        String text = Row.tidy(cell);
        return Optional.of(text)
                .filter(any -> text.length() <= LONGEST)
                .flatMap(any -> known(text).or(() -> agreed(text)))
                .orElse(text.toUpperCase(Locale.ROOT));
    }

    /** Signs and points stay, so that -1 and 1. are not 1. */
    private static Optional<String> known(String text) {
        String key = PUNCTUATION.matcher(Observation.key(text)).replaceAll("");
        return SPELLINGS.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Every label must say the same, so that "PR (unconfirmed)" is no PR. A leading number is only a code. */
    private static Optional<String> agreed(String text) {
        List<Optional<String>> meanings = BETWEEN_LABELS
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .dropWhile(part -> part.matches("\\d{1,2}"))
                .map(Categories::known)
                .distinct()
                .toList();
        if (meanings.size() == 2 && meanings.stream().allMatch(Optional::isPresent)) {
            // As in "iPR - Partial response".
            return meanings.get(0)
                    .filter(code -> code.equals("I" + meanings.get(1).orElseThrow()));
        }
        return meanings.size() == 1 ? meanings.get(0) : Optional.empty();
    }

    private static List<String> names(List<String> values) {
        return values.stream().map(Categories::name).toList();
    }

    public static boolean isKnown(String name) {
        return SPELLINGS.containsKey(name);
    }

    public static boolean respondsByDefault(String name) {
        return RESPONDING.contains(name);
    }

    public boolean responds(String name) {
        return responding.contains(name);
    }

    /** Whether a cell gives no assessment at all, which in an open basket means that there is none yet. */
    public boolean isBlank(String cell, String name) {
        return (name.equals(MISSING) || cell.equals("NA"))
                && !notResponding.contains(name)
                && (name.equals(MISSING)
                        ? !notEvaluable.contains(name)
                        : options.notEvaluable().stream().noneMatch(cell::equalsIgnoreCase));
    }

    /** Empty for a category that is not known. */
    public Optional<Reconciliation.Meaning> meaning(String name) {
        if (responds(name)) {
            return Optional.of(Reconciliation.Meaning.RESPONSE);
        }
        if (notResponding.contains(name)) {
            return Optional.of(Reconciliation.Meaning.NO_RESPONSE);
        }
        if (pending.contains(name) || (name.equals(PENDING) && !notEvaluable.contains(name))) {
            return Optional.of(Reconciliation.Meaning.PENDING);
        }
        if (notEvaluable.contains(name) || NOT_EVALUABLE.contains(name)) {
            return Optional.of(
                    options.dropNotEvaluable() ? Reconciliation.Meaning.DROPPED : Reconciliation.Meaning.NO_RESPONSE);
        }
        return Optional.of(Reconciliation.Meaning.NO_RESPONSE).filter(any -> isKnown(name) && !name.equals(NO_DISEASE));
    }

    /** From the best response to the worst, then the user's own. */
    public static Comparator<String> order() {
        List<String> usual = List.copyOf(SPELLINGS.keySet());
        return Comparator.<String>comparingInt(name -> usual.contains(name) ? usual.indexOf(name) : usual.size())
                .thenComparing(Comparator.naturalOrder());
    }

    /** A misspelt value in place of the usual ones would turn responders into non-responders. */
    public List<Problem> problems(Set<String> seen) {
        List<Problem> problems = new ArrayList<>();
        for (String name : responding) {
            boolean added = names(options.alsoResponding()).contains(name);
            Place option = Place.option(added ? "also-responding" : "responding");
            if (!added && isAbsent(name, seen) && !displaced(seen).isEmpty()) {
                problems.add(option.problem(Problem.unknown("category", name, seen)));
            } else if (notResponding.contains(name) || notEvaluable.contains(name) || pending.contains(name)) {
                problems.add(option.problem(
                        name + " counts as a response" + (replaced || added ? "" : " by default")
                                + ", and is also listed as none",
                        "List just the values that respond."));
            }
        }
        return problems;
    }

    private static boolean isAbsent(String name, Set<String> seen) {
        return !seen.contains(name) && !isKnown(name);
    }

    /** Usual responses that the user's own list leaves out. */
    private List<String> displaced(Set<String> seen) {
        return RESPONDING.stream()
                .filter(name -> seen.contains(name)
                        && !responds(name)
                        && !notResponding.contains(name)
                        && !notEvaluable.contains(name))
                .toList();
    }

    /** A value that no patient has may be misspelt, or only not have occurred yet. */
    public List<Warning> warnings(Set<String> seen) {
        List<Warning> warnings = new ArrayList<>();
        responding.stream()
                .filter(name -> isAbsent(name, seen))
                .forEach(
                        name -> warnings.add(Warning.of("unused_option", "No patient has the response " + name + ".")));
        if (!displaced(seen).isEmpty()) {
            warnings.add(
                    Warning.of(
                            "usual_responses_replaced",
                            Phrase.of(
                                    "{responding} replaces the usual values, so these count as no response: %s.",
                                    String.join(", ", displaced(seen))),
                            Phrase.of(
                                    "To add to the usual values, use {also-responding}. To confirm, list them under {not-responding}.")));
        }
        return warnings;
    }
}
