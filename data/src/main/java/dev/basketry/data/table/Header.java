package dev.basketry.data.table;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a table is and what each of its columns means, from its headings and the cells below them. */
public final class Header {
    /** The keys of the columns of counts that say what a look found, such as responses_at_10. */
    public static final String RESPONSES_AT = "responsesat\\d{1,6}";

    public static final String TOXICITIES_AT = "toxicitiesat\\d{1,6}";
    public static final String TRIAL_AT = "trialat\\d{1,6}";

    private static final List<Role> OF_COUNTS = List.of(Role.BASKET, Role.PATIENTS, Role.RESPONSES);
    private static final List<Role> BESIDE_COUNTS = List.of(Role.NULL_RATE, Role.STATUS, Role.PENDING);
    private static final List<Role> OF_PATIENTS = List.of(Role.BASKET, Role.SUBJECT, Role.RESPONSE);

    private final Headings headings;
    private final Contents contents;
    private final DataOptions options;
    private final TableKind kind;
    private final BasketColumn basket;
    private final CountColumns counts;
    private final List<Integer> atLooks;
    private final Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);

    Header(Headings headings, List<Row> below, DataOptions options) {
        this.headings = headings;
        this.options = options;
        contents = new Contents(below);
        kind = TableKind.of(headings, contents, options);
        boolean listing = kind == TableKind.LISTING;
        basket = new BasketColumn(headings, contents, listing);
        counts = listing ? CountColumns.NONE : CountColumns.of(headings, contents, new Categories(options.responses()));
        (listing ? OF_PATIENTS : BESIDE_COUNTS).forEach(role -> columns.put(role, headings.candidates(role)));
        columns.put(Role.BASKET, basket.candidates());
        if (options.readsToxicity()) {
            columns.put(Role.TOXICITY, headings.candidates(Role.TOXICITY));
        }
        if (!listing) {
            columns.put(Role.PATIENTS, counts.patients());
            columns.put(Role.RESPONSES, counts.responses());
        }
        atLooks = listing
                ? List.of()
                : headings.matching(RESPONSES_AT + "|" + TRIAL_AT + (has(Role.TOXICITY) ? "|" + TOXICITIES_AT : ""));
    }

    public Row row() {
        return headings.row();
    }

    public Headings headings() {
        return headings;
    }

    public CountColumns counts() {
        return counts;
    }

    public Contents contents() {
        return contents;
    }

    public boolean listsPatients() {
        return kind == TableKind.LISTING;
    }

    private List<Integer> candidates(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    public boolean has(Role role) {
        return !candidates(role).isEmpty();
    }

    /** -1 if there is no such column. */
    public int column(Role role) {
        return has(role) ? candidates(role).get(0) : -1;
    }

    /** The cell of a row in a role's column; empty if there is no such column. */
    String cell(Row other, Role role) {
        return has(role) ? other.cell(column(role)) : "";
    }

    /** The columns whose role is not in doubt. */
    public Map<Role, Integer> roles() {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        columns.keySet().stream()
                .filter(role -> candidates(role).size() == 1)
                .forEach(role -> roles.put(role, column(role)));
        return roles;
    }

    public boolean uses(int column) {
        return counts.categories().containsKey(column)
                || atLooks.contains(column)
                || columns.values().stream().anyMatch(found -> found.contains(column));
    }

    /** Whether the table can do without a column, since other cells say the same. */
    private boolean spares(Role role) {
        return switch (role) {
            case PATIENTS ->
                (has(Role.RESPONSES) && contents.holdsFractions(column(Role.RESPONSES)))
                        || (has(Role.BASKET)
                                && contents.mostly(
                                        column(Role.BASKET),
                                        name -> CountCell.sizeIn(name).isPresent()))
                        || counts.categories().values().containsAll(List.of("SD", "PD"));
            case RESPONSES -> !counts.categories().isEmpty();
            // Any other column might be a count or a visit, and then a row would not be a patient.
            case SUBJECT ->
                headings.isDeclined(role)
                        || Role.matching(headings.keys(), key -> !key.matches("x|1|unnamed0")).stream()
                                .allMatch(this::uses);
            case TOXICITY -> true;
            default -> BESIDE_COUNTS.contains(role);
        };
    }

    /** Columns that are missing, or that more than one header could mean. */
    List<Problem> problems() {
        if (kind == TableKind.IN_DOUBT) {
            return List.of(Problem.of(
                    "it is ambiguous whether a row is a basket or a patient",
                    Phrase.of("Give {n-column} for a table of counts, or {subject-column} for a listing.")));
        }
        List<Problem> problems = new ArrayList<>();
        Map<Integer, Role> taken = new HashMap<>();
        columns.forEach((role, found) -> {
            String given = options.columns().get(role);
            if (found.isEmpty() && given != null && !headings.isDeclined(role)) {
                problems.add(Problem.unknown(role.word() + " column", given, headings.names()));
            } else if (found.isEmpty() && !spares(role)) {
                problems.add(missing(role));
            } else if (found.size() > 1) {
                problems.add(ambiguous(role, found));
            } else if (found.size() == 1 && taken.put(found.get(0), role) != null) {
                problems.add(Problem.of(
                        "the column " + headings.quoted(found.get(0)) + " is named for two purposes",
                        "Name another for one of them."));
            }
        });
        if (problems.isEmpty()) {
            basket.rivals(column(Role.BASKET), this::uses).ifPresent(problems::add);
        }
        return problems;
    }

    private Problem missing(Role role) {
        List<Integer> likely = role == Role.RESPONSE
                ? unused().stream().filter(contents::holdsCategories).toList()
                : List.of();
        if (!likely.isEmpty()) {
            return Problem.of(
                            "no header says which column holds the best response; it may be "
                                    + CellValues.listed(likely.stream()
                                            .map(headings::quoted)
                                            .toList()),
                            Phrase.of("Name it, as in {response-column %s}.", row().cell(likely.get(0))))
                    .coded("missing_column");
        }
        return Problem.of(
                        "there is no column '" + role.word() + "' among " + String.join(", ", headings.names()),
                        Phrase.of(
                                switch (role) {
                                    case RESPONSES ->
                                        "Add it, or name it with %s. It must hold counts, not rates or percentages.";
                                    case SUBJECT ->
                                        "Add it, or name it with %s. If each row is one patient, give {subject-column none}."
                                                + (headings.has(Role.PATIENTS)
                                                        ? " {plain-counts} reads a table of counts without the study's data keys."
                                                        : "");
                                    default -> "Add it, or name it with %s.";
                                },
                                role.option()))
                .coded("missing_column");
    }

    public Problem ambiguous(Role role, List<Integer> found) {
        boolean twins = found.stream().map(row()::cell).distinct().count() < found.size();
        return Problem.of(
                        "it is ambiguous which column is '" + role.word() + "': "
                                + found.stream().map(headings::quoted).collect(Collectors.joining(" or ")),
                        Phrase.of(
                                "Rename or remove all but one, or choose with %s%s.",
                                role.option(), twins ? ", by place, as in '#" + (found.get(0) + 1) + "'" : ""))
                .coded("ambiguous_column");
    }

    /** The columns that have a name and no role, unless the user has set them aside. */
    public List<Integer> unused() {
        return headings.matching(".*").stream().filter(column -> !uses(column)).toList();
    }

    /** Those of them whose keys match. */
    public List<Integer> unused(String keyPattern) {
        return headings.matching(keyPattern).stream()
                .filter(column -> !uses(column))
                .toList();
    }

    /** Which column served for what, so that a misspelt optional one is noticed. */
    public String inWords() {
        List<String> read = new ArrayList<>();
        Stream.of(listsPatients() ? OF_PATIENTS : OF_COUNTS, BESIDE_COUNTS, List.of(Role.TOXICITY))
                .flatMap(List::stream)
                .filter(this::has)
                .forEach(role -> read.add(inWords(role)));
        Categories meanings = new Categories(options.responses());
        counts.categories()
                .forEach((column, name) ->
                        read.add(row().cell(column) + (meanings.responds(name) ? " (responses)" : " (no response)")));
        atLooks.forEach(column -> read.add(row().cell(column)));
        List<String> unused = IntStream.range(0, row().cells().size())
                .filter(k -> !uses(k) && !row().cell(k).isEmpty() && !listsPatients())
                .mapToObj(row()::cell)
                .toList();
        return "Columns read: " + String.join(", ", read) + "."
                + (unused.isEmpty() ? "" : " Not used: " + String.join(", ", unused) + ".");
    }

    private String inWords(Role role) {
        String heading = cell(row(), role);
        String key = CellValues.key(heading);
        return key.equals(CellValues.key(role.word())) && Collections.frequency(headings.keys(), key) == 1
                ? role.word()
                : (heading.isEmpty() ? "#" + (column(role) + 1) : heading) + " (" + role.word() + ")";
    }
}
