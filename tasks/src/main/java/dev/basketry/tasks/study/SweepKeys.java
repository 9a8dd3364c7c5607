package dev.basketry.tasks.study;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.basketry.core.Basket;
import dev.basketry.core.Cancellation;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Sweep;
import dev.basketry.engine.study.Tuning;
import dev.basketry.report.document.Edit;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.study.schema.DataSchema;
import dev.basketry.tasks.study.schema.ProtocolSchema;
import dev.basketry.tasks.study.schema.SearchSchema;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.schema.SweepSchema;
import dev.basketry.tasks.study.yaml.Node;
import dev.basketry.tasks.study.yaml.TypedValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the section {@code sweep}. Each design is the file with its changes, read afresh, so that every default follows them. */
record SweepKeys(Catalog catalog, Node.Mapping root, StudyReader.Request request, Entries section) {
    /** They play no part in a design, and may not fit its baskets. */
    static final List<StudyKey<?>> NOT_IN_DESIGNS = List.of(
            SweepSchema.SWEEP,
            StudySchema.PRIMARY,
            SearchSchema.TUNE,
            SearchSchema.SAMPLE_SIZE,
            ProtocolSchema.SENSITIVITY,
            DataSchema.DATA);

    private static final String NAMED = "design";

    /** One value of a factor, or one named design. */
    private record Level(String words, String inName, Map<String, Node> values) {}

    /** Empty if anything is at fault, which is then noted. */
    Optional<Swept> read(Study base, Set<String> labels) {
        Map<String, List<Level>> factors = factors();
        Tuning.Objective maximize = SearchKeys.objective(section);
        Map<String, Double> weights = SearchKeys.weights(section);
        Optional<String> scenario = section.text(SweepSchema.SCENARIO.name());
        scenario.ifPresent(any -> section.require(SweepSchema.POWER));
        Optional<Sweep.Aim> aim = section.value(SweepSchema.POWER).map(power -> new Sweep.Aim(power, scenario));
        Map<String, Map<String, ? extends List<?>>> grids = grids(section, base, labels);
        grids.forEach((label, grid) -> grid.keySet().stream()
                .map(name -> "methods." + label + "." + name)
                .filter(factors::containsKey)
                .forEach(key -> section.note(Problem.of(
                                "its grid tunes it too, which would override these values",
                                "Keep it in one of the two.")
                        .under(SweepSchema.FACTORS.name(), key))));
        double designs = factors.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        double points = Sweep.Design.of("", base, grids).points();
        section.attempt(() -> checked(designs, designs * points));
        if (section.hasProblems()) {
            return Optional.empty();
        }
        List<Sweep.Design> all = new ArrayList<>();
        Map<String, Swept.Origin> origins = new HashMap<>();
        for (List<Level> levels : Lists.cartesianProduct(List.copyOf(factors.values()))) {
            Cancellation.check();
            Changes changes = changes(levels);
            String name = levels.isEmpty()
                    ? "The study"
                    : levels.stream().map(Level::inName).collect(Collectors.joining(", "));
            Map<String, Object> values = new LinkedHashMap<>();
            levels.forEach(level -> level.values().forEach((key, value) -> values.put(key, plain(value))));
            all.add(design(name, values, changes.applyTo(root), weights.keySet(), scenario));
            origins.put(
                    name,
                    new Swept.Origin(
                            levels.stream().map(Level::words).toList(),
                            changes.values().entrySet().stream()
                                    .map(change -> new Edit(change.getKey(), plain(change.getValue())))
                                    .toList()));
        }
        return section.attempt(() -> atSection(() -> new Sweep(all, maximize, weights, aim)))
                .map(sweep -> new Swept(
                        sweep,
                        Maps.transformValues(
                                factors,
                                levels -> levels.stream().map(Level::words).toList()),
                        origins));
    }

    private static Object plain(Node value) {
        return Objects.requireNonNullElse(TypedValues.of(value, null), Optional.empty());
    }

    private static boolean checked(double designs, double points) {
        return atSection(() -> {
            Sweep.checkSize(designs, points);
            return true;
        });
    }

    private static <T> T atSection(Supplier<T> check) {
        try {
            return check.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> problem.withPath(List.of()))
                    .toList());
        }
    }

    private Map<String, List<Level>> factors() {
        Map<String, List<Level>> factors = new LinkedHashMap<>();
        section.section(SweepSchema.DESIGNS.name(), SweepSchema.DESIGNS.example())
                .filter(named -> !named.names().isEmpty())
                .ifPresent(named -> factors.put(
                        NAMED + "s",
                        named.names().stream()
                                .flatMap(name -> named.section(name, "{size: 20}").stream()
                                        .map(keys -> checked(
                                                keys,
                                                new Level(
                                                        name,
                                                        name,
                                                        ((Node.Mapping) named.node(name)
                                                                        .orElseThrow())
                                                                .values()))))
                                .toList()));
        section.section(SweepSchema.FACTORS.name(), SweepSchema.FACTORS.example())
                .ifPresent(given -> given.names().forEach(key -> {
                    Node node = given.node(key).orElseThrow();
                    factors.put(
                            key,
                            (node instanceof Node.Sequence list ? list.items() : List.of(node))
                                    .stream()
                                            .map(value -> checked(
                                                    given,
                                                    new Level(
                                                            value.inWords(),
                                                            key.replaceFirst("^(design|calibration|methods)\\.", "")
                                                                    + " " + value.inWords(),
                                                            Map.of(key, value))))
                                            .toList());
                }));
        return factors;
    }

    /** Notes each of its keys that no study has. */
    private Level checked(Entries given, Level level) {
        level.values()
                .forEach((key, value) -> given.attempt(() -> {
                    try {
                        return Changes.NONE.with(root, key, value);
                    } catch (InvalidInputException e) {
                        throw e.under(key);
                    }
                }));
        return level;
    }

    private Changes changes(List<Level> levels) {
        Changes changes = Changes.NONE;
        for (Level level : levels) {
            for (Map.Entry<String, Node> value : level.values().entrySet()) {
                changes = changes.with(root, value.getKey(), value.getValue());
            }
        }
        return changes;
    }

    /** By label, for these baskets. */
    private static Map<String, Map<String, ? extends List<?>>> grids(Entries section, Study study, Set<String> labels) {
        Choices choices = new Choices(new PerBasket(
                Optional.of(study.baskets().stream().map(Basket::name).toList())));
        Map<String, Map<String, ? extends List<?>>> grids = new LinkedHashMap<>();
        section.section(SweepSchema.GRIDS.name(), SweepSchema.GRIDS.example())
                .ifPresent(given -> given.names().forEach(label -> {
                    if (!labels.contains(label)) {
                        given.note(
                                Problem.unknown("method label", label, labels).under(label));
                    }
                    study.methods().stream()
                            .filter(method -> method.label().equals(label))
                            .forEach(method -> given.section(label, SearchSchema.GRID.example())
                                    .flatMap(choices::byName)
                                    .filter(grid -> !grid.isEmpty())
                                    .map(SearchKeys::grid)
                                    .ifPresent(grid -> {
                                        grids.put(label, ImmutableMap.copyOf(grid));
                                        problems(method, grid).forEach(problem -> given.note(problem.under(label)));
                                    }));
                }));
        return grids;
    }

    private static List<Problem> problems(Candidate method, Map<String, List<Object>> grid) {
        try {
            return new Tuning(method.label(), grid, Tuning.Objective.TPR_AVG, new Tuning.AtMost(1), List.of())
                    .problems(method.method()).stream()
                            .map(problem -> problem.withPath(
                                    problem.path().subList(2, problem.path().size())))
                            .toList();
        } catch (InvalidInputException e) {
            return e.problems().stream()
                    .map(problem -> problem.withPath(List.of()))
                    .toList();
        }
    }

    /** A method that cannot take the design is left out of it, and the others go on. */
    private Sweep.Design design(
            String name,
            Map<String, Object> values,
            Node.Mapping changed,
            Set<String> weighed,
            Optional<String> scenario) {
        List<String> named = Stream.concat(weighed.stream(), scenario.stream()).toList();
        Node.Mapping file =
                changed.without(NOT_IN_DESIGNS.stream().map(StudyKey::name).toList());
        List<Problem> problems = new ArrayList<>();
        for (; ; ) {
            Reading reading = new Reading(
                    catalog,
                    file,
                    new StudyReader.Request(request.only(), request.engine(), StudyReader.Purpose.EVALUATE),
                    named);
            Optional<Study> study = reading.stated()
                    .map(Stated::study)
                    .filter(any -> reading.problems().isEmpty());
            problems.addAll(reading.problems());
            if (study.isPresent()) {
                return withGrids(name, values, study.get(), problems);
            }
            List<String> unfit = reading.problems().stream()
                    .map(Problem::path)
                    .filter(path -> path.size() > 1 && path.get(0).equals(StudySchema.METHODS.name()))
                    .map(path -> path.get(1))
                    .toList();
            if (unfit.isEmpty()
                    || unfit.size() < reading.problems().size()
                    || reading.labels().stream().filter(request::keeps).allMatch(unfit::contains)) {
                return new Sweep.Design(name, values, Optional.empty(), Map.of(), problems);
            }
            file = file.with(
                    StudySchema.METHODS.name(),
                    ((Node.Mapping) Objects.requireNonNull(file.values().get(StudySchema.METHODS.name())))
                            .without(unfit));
        }
    }

    private Sweep.Design withGrids(String name, Map<String, Object> values, Study study, List<Problem> problems) {
        List<Problem> ofGrids = new ArrayList<>();
        Entries own = new Entries(
                (Node.Mapping) Objects.requireNonNull(root.values().get(SweepSchema.SWEEP.name())), ofGrids);
        Map<String, Map<String, ? extends List<?>>> grids =
                grids(own, study, study.methods().stream().map(Candidate::label).collect(Collectors.toSet()));
        // Its path is grids, LABEL and so on.
        List<Candidate> sound = study.methods().stream()
                .filter(method -> {
                    List<Problem> found = ofGrids.stream()
                            .filter(problem -> problem.path().get(1).equals(method.label()))
                            .map(problem -> problem.withPath(problem.path()
                                            .subList(1, problem.path().size()))
                                    .under(StudySchema.METHODS.name()))
                            .toList();
                    problems.addAll(found);
                    return found.isEmpty();
                })
                .toList();
        return new Sweep.Design(
                name,
                values,
                Optional.of(study)
                        .filter(any -> !sound.isEmpty())
                        .map(found -> sound.size() == found.methods().size()
                                ? found
                                : found.variant().methods(sound).build()),
                grids,
                problems);
    }
}
