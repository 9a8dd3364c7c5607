package dev.basketry.data.table;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row, read as the names of columns. What the cells below it show is {@link Header}'s to weigh. */
public final class Headings {
    /** How many rows that hold anything may come before the header. */
    public static final int ROWS_SEARCHED = 100;

    /** The score of a row that names all that a table needs. */
    public static final int COMPLETE = 3;

    private static final int LONGEST = 200;
    private static final Pattern POSITION = Pattern.compile("#([1-9]\\d{0,2})");
    private static final Pattern MAY_HOLD_RESPONSES =
            Pattern.compile("(n|noof|number|numberof|patientswith(an?)?)?(confirmed)?(best)?(objective|overall)?"
                    + "(respon(ses?|ders?)(rate)?|c?orr|or|crpr)"
                    + "(orr|crpr|n|no|number|percent|of|total|evaluable|patients|9[05]percentci){0,8}");
    private static final Pattern UNIT =
            Pattern.compile("(?i)[\\s,;:\\u2013\\u2014-]*(\\(?\\b(n|no)\\b\\.?\\)?)?\\s*(\\(%\\))?$");

    private final Row row;
    private final DataOptions options;
    private final List<String> keys;

    Headings(Row row, DataOptions options) {
        this.row = row;
        this.options = options;
        List<String> all = row.cells().stream()
                .map(cell -> cell.length() > LONGEST ? "" : CellValues.key(cell))
                .toList();
        // A column with no key is seen by nothing that looks for columns.
        List<Integer> ignored = options.ignored().stream()
                .flatMap(name -> named(name, all).stream())
                .toList();
        keys = IntStream.range(0, all.size())
                .mapToObj(k -> ignored.contains(k) ? "" : all.get(k))
                .toList();
    }

    /** The first of the rows that name the most of the columns needed. Of equals, a comment comes last. */
    public static Optional<Headings> find(List<Row> rows, DataOptions options) {
        Headings best = null;
        int highest = 0;
        for (Row row : rows.subList(0, Math.min(rows.size(), ROWS_SEARCHED))) {
            Headings next = new Headings(row, options);
            int rank = 2 * next.score() - (row.hasCommentSign() ? 1 : 0);
            if (rank > highest && !options.rows().skipped().contains(row.number())) {
                best = next;
                highest = rank;
            }
            if (highest == 2 * COMPLETE) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    public Row row() {
        return row;
    }

    public List<String> keys() {
        return keys;
    }

    int score() {
        return Math.max(scoreAsCounts(), scoreAsListing());
    }

    int scoreAsCounts() {
        boolean responses = has(Role.RESPONSES)
                || !mayHoldResponses().isEmpty()
                || categories().values().stream().anyMatch(Categories::respondsByDefault)
                || (candidates(Role.PATIENTS).size() == 2 && row.cells().containsAll(List.of("N", "n")));
        return found(Role.BASKET, Role.PATIENTS) + (responses ? 1 : 0);
    }

    int scoreAsListing() {
        return found(Role.BASKET, Role.SUBJECT, Role.RESPONSE);
    }

    private int found(Role... roles) {
        return (int) Stream.of(roles).filter(this::has).count();
    }

    public boolean has(Role role) {
        return !candidates(role).isEmpty();
    }

    public boolean isGiven(Role role) {
        return options.columns().containsKey(role);
    }

    /** Whether the user has said that no column is this one. */
    public boolean isDeclined(Role role) {
        return "none".equalsIgnoreCase(options.columns().get(role)) && !has(role);
    }

    public List<Integer> candidates(Role role) {
        String given = options.columns().get(role);
        return given == null ? role.candidates(keys) : named(given, keys);
    }

    /** The columns that a user means by a name: as it is spelt, or else loosely, or else by place, as in #3. */
    private List<Integer> named(String name, List<String> among) {
        List<Integer> exact = Role.matching(row.cells(), Row.tidy(name)::equals);
        Matcher position = POSITION.matcher(name);
        if (exact.isEmpty() && position.matches() && Integer.parseInt(position.group(1)) <= among.size()) {
            return List.of(Integer.parseInt(position.group(1)) - 1);
        }
        return exact.isEmpty() ? Role.matching(among, CellValues.key(name)::equals) : exact;
    }

    /** The one column that a user means by a name. */
    public int only(String name) {
        List<Integer> found = named(name, keys);
        if (found.size() != 1) {
            throw new InvalidInputException(
                    found.isEmpty()
                            ? Problem.unknown("column", name, names())
                            : Problem.of(
                                    "several columns are called " + name,
                                    "Name one by its place, as in #" + (found.get(0) + 1) + "."));
        }
        return found.get(0);
    }

    /** The column that an option names for a role; -1 if it says that there is none. */
    public int given(Role role) {
        try {
            return isDeclined(role) ? -1 : only(options.columns().getOrDefault(role, ""));
        } catch (InvalidInputException e) {
            throw e.at(Place.option(role.optionName()));
        }
    }

    public List<Integer> matching(String keyPattern) {
        return Role.matching(keys, Pattern.compile(keyPattern).asMatchPredicate());
    }

    /** Columns such as "ORR, n (%)", which hold counts only if their cells show it. */
    List<Integer> mayHoldResponses() {
        return Role.matching(keys, MAY_HOLD_RESPONSES.asMatchPredicate());
    }

    /** Each header as the name of a category of response, known or not, as in "PR, n (%)". */
    Map<Integer, String> categories() {
        Map<Integer, String> names = new TreeMap<>();
        for (int column : Role.matching(keys, any -> true)) {
            String label = UNIT.matcher(row.cell(column)).replaceFirst("");
            String name = Categories.name(label);
            if (!label.isEmpty() && !Set.of("Y", "N", Categories.PENDING).contains(name)) {
                names.put(column, name);
            }
        }
        return names;
    }

    public List<String> names() {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(CellValues::shortened)
                .toList();
    }

    public String quoted(int column) {
        return "'" + CellValues.shortened(row.cell(column)) + "'";
    }

    /** The option that sets a column aside. */
    public Phrase ignoring(int column) {
        return Phrase.of("{ignore-column %s}", row.cell(column));
    }
}
