package dev.basketry.tasks.study;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.study.StudyReader.Purpose;
import dev.basketry.tasks.study.schema.AccrualSchema;
import dev.basketry.tasks.study.schema.DataSchema;
import dev.basketry.tasks.study.schema.SearchSchema;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.schema.SweepSchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One pass over a study file. A part that is at fault is noted and stood in for, so that all the rest is still checked. */
final class Reading {
    private final Catalog catalog;
    private final Node.Mapping root;
    private final StudyReader.Request request;
    private final List<Problem> problems = new ArrayList<>();
    private final Entries entries;
    private final BasketKeys baskets;
    private final PluginKeys plugins;
    private final List<String> namedElsewhere;

    /** Scenarios such as "2 active" that are named outside this file must be among its default ones. */
    Reading(Catalog catalog, Node.Mapping root, StudyReader.Request request, List<String> namedElsewhere) {
        this.namedElsewhere = namedElsewhere;
        this.catalog = catalog;
        this.root = root;
        this.request = request;
        entries = new Entries(root, problems).holding(StudySchema.KEYS);
        baskets = new BasketKeys(entries);
        plugins = new PluginKeys(catalog, entries, baskets.perBasket());
    }

    /** Of use only if there are no problems. */
    Optional<Stated> stated() {
        Optional<Tuning> tuning = SearchKeys.tuning(entries, baskets.perBasket());
        Optional<SizeSearch> sizing = SearchKeys.sizing(entries, baskets.perBasket());
        Optional<Departures> departures = new ProtocolKeys(entries, baskets.perBasket()).departures();
        List<Scenario> scenarios = SettingKeys.scenarios(entries, baskets);
        List<Candidate> methods =
                plugins.methods(label -> request.purpose() != Purpose.ANALYZE && request.keeps(label));
        List<String> named = new ArrayList<>(namedElsewhere);
        tuning.ifPresent(grid -> named.addAll(grid.scenarios()));
        tuning.ifPresent(grid -> named.addAll(grid.weights().keySet()));
        sizing.ifPresent(found -> named.add(found.scenario()));
        boolean differ = tuning.filter(grid -> grid.grid().values().stream()
                                .flatMap(List::stream)
                                .anyMatch(List.class::isInstance))
                        .isPresent()
                || sizing.filter(found -> !found.hasOnePower() || !found.fixed().isEmpty())
                        .isPresent();
        Optional<Study> study = study(
                scenarios,
                builder -> builder.settleScenarios(named, differ),
                methods,
                sizing.filter(any -> request.purpose() == Purpose.SIZE).map(found -> found.to()));
        References references = new References(
                labels(),
                study.map(Study::scenarios)
                        .or(() -> Optional.of(scenarios).filter(given -> !given.isEmpty()))
                        .map(all -> all.stream().map(Scenario::name).toList()));
        problems.addAll(references.problems(root, StudySchema.CALIBRATION));
        if (request.purpose() == Purpose.TUNE || request.purpose() == Purpose.SIZE) {
            StudyKey<?> section = request.purpose() == Purpose.TUNE ? SearchSchema.TUNE : SearchSchema.SAMPLE_SIZE;
            entries.require(section);
            problems.addAll(references.problems(root, section));
        }
        if (request.purpose() == Purpose.TIMELINE) {
            entries.require(AccrualSchema.ACCRUAL);
        }
        tuning.filter(search -> request.purpose() == Purpose.TUNE)
                .ifPresent(search -> methods.stream()
                        .filter(method -> method.label().equals(search.method()))
                        .forEach(method -> problems.addAll(search.problems(method.method()))));
        // Against every method of the file, since one that is left out of this run may be the one meant.
        departures
                .filter(any -> methods.size() == labels().size())
                .ifPresent(given -> problems.addAll(given.problems(methods)));
        Map<String, Object> data =
                entries.section(DataSchema.DATA).map(Reading::data).orElse(Map.of());
        return study.map(found -> new Stated(found, tuning, sizing, departures, data));
    }

    /** Its designs are built only for the task that runs them. */
    Optional<Swept> swept(Optional<Stated> stated) {
        Optional<Entries> section = entries.section(SweepSchema.SWEEP);
        if (request.purpose() != Purpose.SWEEP) {
            return Optional.empty();
        }
        entries.require(SweepSchema.SWEEP);
        return section.flatMap(keys ->
                stated.flatMap(base -> new SweepKeys(catalog, root, request, keys).read(base.study(), labels())));
    }

    private static Map<String, Object> data(Entries section) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (StudyKey<?> key : DataSchema.DATA.keys()) {
            Optional<?> value = switch (key.kind()) {
                case TEXT -> section.text(key.name());
                case TEXTS -> section.texts(key.name());
                default -> section.value(key);
            };
            value.filter(found -> !found.equals(false)).ifPresent(found -> values.put(key.name(), found));
        }
        return values;
    }

    List<Problem> problems() {
        return problems;
    }

    /** The labels in the file, of sound methods or not. */
    Set<String> labels() {
        return root.values().get(StudySchema.METHODS.name()) instanceof Node.Mapping methods
                ? methods.values().entrySet().stream()
                        .filter(method -> !(method.getValue() instanceof Node.Scalar scalar && scalar.isNull()))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toCollection(LinkedHashSet::new))
                : Set.of();
    }

    private Optional<Study> study(
            List<Scenario> scenarios,
            UnaryOperator<Study.Builder> settle,
            List<Candidate> methods,
            Optional<Integer> defaultSize) {
        Optional<List<Basket>> found = baskets.baskets();
        Optional<List<Integer>> sizes = baskets.sizes();
        Optional<DesignSpec> design = plugins.design();
        Optional<Consumer<Study.Builder>> calibration = SettingKeys.calibration(entries, baskets.perBasket());
        Consumer<Study.Builder> protocol = new ProtocolKeys(entries, baskets.perBasket())
                .settings()
                .andThen(new CohortKeys(entries, baskets.perBasket()).settings());
        Optional<Entries> engine = entries.section(StudySchema.ENGINE);
        EngineSettings settings =
                request.engine().apply(engine.map(SettingKeys::engine).orElse(EngineSettings.DEFAULT));

        String title = entries.text(StudySchema.TITLE.name()).orElse("");
        boolean lend = entries.value(StudySchema.LEND).orElseThrow();
        boolean estimation = entries.value(StudySchema.ESTIMATION).orElseThrow();
        boolean ceiling = entries.value(StudySchema.CEILING).orElseThrow();

        Optional<Accrual> accrual = AccrualKeys.read(entries, baskets.perBasket());
        boolean planned = sizes.isPresent() && design.isPresent();
        Optional<DesignSpec> inForce = planned ? design : plugins.usualDesign();
        if (found.isEmpty() || inForce.isEmpty()) {
            return Optional.empty();
        }
        Study.Builder builder = Study.builder(found.get(), inForce.get())
                .title(title)
                .sizes(sizes.orElse(List.of()))
                .stoppedBasketsLend(lend)
                .scenarios(scenarios)
                .methods(methods)
                .engine(settings)
                .estimation(estimation)
                .ceiling(ceiling);
        protocol.accept(builder);
        // A method at fault has been noted already.
        entries.text(StudySchema.PRIMARY.name())
                .filter(label -> !labels().contains(label)
                        || methods.stream().anyMatch(method -> method.label().equals(label)))
                .ifPresent(label -> entries.attempt(() -> builder.primary(label)));
        accrual.ifPresent(builder::accrual);
        if (sizes.orElse(List.of()).isEmpty()) {
            (planned ? defaultSize : Optional.of(1)).ifPresent(builder::size);
        }
        calibration.ifPresent(setting -> setting.accept(builder));
        // By every method of the file, so that leaving one out changes no figure of another.
        settle.apply(builder)
                .methods(methods.stream()
                        .filter(method -> request.keeps(method.label()))
                        .toList());
        try {
            return Optional.of(builder.build());
        } catch (InvalidInputException e) {
            // A study left with no methods has had its cause noted already.
            e.problems().stream()
                    .filter(problem -> !problem.path().equals(List.of(StudySchema.METHODS.name())))
                    .map(problem -> catalog.withAlternatives(problem, found.get()))
                    .forEach(entries::note);
            return Optional.empty();
        }
    }
}
