package dev.basketry.tasks.keys;

import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.report.document.Section;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Parameters;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.stream.Stream;

/** Lists the keys of a study file, from its schema. */
public final class KeysTask implements Task {
    private static final Option<String> KEY = Option.text(
                    "key", "KEY", "A key, such as calibration or calibration.alpha.")
            .with(Option.Trait.POSITIONAL);
    private static final Usage USAGE = new Usage(
            "keys",
            List.of(),
            "List the keys of a study file.",
            "Gives each key's meaning and default. A folder of results also gets study.schema.json, with which an editor checks a study as it is typed.",
            List.of("keys calibration", "keys --out schema"),
            List.of(KEY),
            false);

    /** A key, with the keys that lead to it. */
    private record Row(String path, StudyKey<?> key) {}

    private static final Columns<Row> COLUMNS = Columns.of(
            Column.of("key", "Key", Row::path),
            Column.data("kind", row -> row.key().kind()),
            Column.of(
                    "default_in_words",
                    "Default",
                    row -> row.key().defaultInWords(),
                    row -> row.key().defaultInWords().orElse("required")),
            Column.of("accepts", "Takes", row -> accepts(row.key())),
            Column.of("help", "Meaning", row -> row.key().help()),
            Column.data("example", row -> row.key().example()),
            Column.data("parameter", row -> row.key().parameter().map(Parameters::json)));

    private final Provider<Catalog> catalog;

    @Inject
    public KeysTask(Provider<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Question<?> read(Inputs inputs) {
        inputs.refuseIfAny();
        List<Row> all = rows("", StudySchema.KEYS).toList();
        String wanted = inputs.get(KEY).orElse("");
        List<Row> rows = all.stream()
                .filter(row -> wanted.isEmpty() || (row.path() + ".").startsWith(wanted + "."))
                .toList();
        if (rows.isEmpty()) {
            throw Place.NOWHERE.refusal(
                    Problem.unknown("key", wanted, all.stream().map(Row::path).toList()));
        }
        return Question.answered(
                StudySchema.KEYS,
                document -> document.kind("The keys of a study file")
                        .sections(rows.stream().map(KeysTask::section).toList())
                        .field("keys", rows.stream().map(COLUMNS::json).toList())
                        .sheets(List.of(COLUMNS.sheet("keys", List.of(), rows)))
                        .attachment(
                                "study.schema.json",
                                JsonFormat.text(
                                        new JsonSchema(catalog.get()).ofStudy().fields())));
    }

    private static Stream<Row> rows(String prefix, List<StudyKey<?>> keys) {
        return keys.stream().flatMap(key -> {
            String between = switch (key.kind()) {
                case METHODS -> ".LABEL.";
                case GRID -> ".PARAMETER.";
                case COHORTS -> ".NAME.";
                case BELIEFS -> ".ENTRY.";
                default -> ".";
            };
            return Stream.concat(
                    Stream.of(new Row(prefix + key.name(), key)), rows(prefix + key.name() + between, key.keys()));
        });
    }

    private static Section section(Row row) {
        return Section.text(
                row.path()
                        + row.key()
                                .defaultInWords()
                                .map(words -> " (default: " + words + ")")
                                .orElse(" (required)"),
                List.of(row.key().help() + " Takes " + accepts(row.key()) + ", as in "
                        + row.key().example() + "."));
    }

    private static String accepts(StudyKey<?> key) {
        String plain = key.parameter()
                .map(parameter -> parameter.accepts() + (parameter.isPerBasket() ? ", per basket" : ""))
                .orElse("");
        return switch (key.kind()) {
            case IGNORED -> "anything";
            case VALUE -> plain;
            case TEXT -> "text";
            case TEXTS -> "a list of texts";
            case SEED -> "a whole number";
            case BASKETS -> "names, or " + plain;
            case SECTION, DESIGN, METHODS, GRID, GRIDS, FACTORS, CHANGES, COHORTS -> "a mapping";
            case WEIGHTS, BY_SCENARIO -> "a mapping to " + plain;
            case SCENARIOS -> "a mapping to " + plain + "; or balanced";
            case METHOD_LABEL -> "a label";
            case SCENARIO_NAME -> "a name";
            case SCENARIO_NAMES, BASKET_NAMES -> "a list of names";
            case CHOICES -> "a list, each " + plain;
            case BELIEFS -> "a list of mappings";
            case BELIEVED_RATES -> "{beta: [a, b]}, or " + plain;
            case VALUE_OR_LABEL -> "a label, or " + plain;
        };
    }
}
