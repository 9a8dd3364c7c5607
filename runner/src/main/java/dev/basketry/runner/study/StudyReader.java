package dev.basketry.runner.study;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.runner.catalog.Catalog;
import dev.basketry.runner.input.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Reads a study file, and reports every mistake in it at once. */
public final class StudyReader {
    /** The largest study file. */
    public static final int MAX_BYTES = 1 << 20;

    private static final String[] KEYS = {
        "title",
        "baskets",
        "size",
        "null_rate",
        "target_rate",
        "prior",
        "design",
        "stopped_baskets_lend",
        "calibration",
        "scenarios",
        "methods",
        "engine",
        "estimation",
        "tune",
        "sample_size"
    };
    private static final Parameter<Boolean> LEND = Parameter.flag("stopped_baskets_lend", "");
    private static final Parameter<Boolean> ESTIMATION = Parameter.flag("estimation", "");

    /** What the file is read for, which decides the keys that it must have. */
    public enum Purpose {
        /** Every method needs a cutoff, typed or calibrated. */
        EVALUATE,
        /** As above, and {@code tune} is needed. */
        TUNE,
        /** As above, but {@code sample_size} is needed, and {@code size} may be left to it. */
        SIZE,
        /** A method may have no cutoff, and then gives no verdict. */
        ANALYZE
    }

    /**
     * What a command asks of the file.
     *
     * @param only the labels of the methods to keep; empty for all
     * @param engine puts command-line options in place of the file's engine settings
     */
    public record Request(List<String> only, UnaryOperator<EngineSettings> engine, Purpose purpose) {
        boolean keeps(String label) {
            return only.isEmpty() || only.stream().map(String::strip).anyMatch(label::equals);
        }
    }

    private final Catalog catalog;

    public StudyReader(Catalog catalog) {
        this.catalog = catalog;
    }

    public StudyFile read(InputFile input, Request request) {
        List<Problem> located = new ArrayList<>();
        Node.Mapping root = YamlParser.parse(input.name(), input.text(), located);
        List<Problem> problems = new ArrayList<>();
        Keys keys = new Keys(root, problems).allow(KEYS);
        if (request.purpose() == Purpose.TUNE) {
            keys.require("tune", SearchKeys.TUNE_EXAMPLE);
        } else if (request.purpose() == Purpose.SIZE) {
            keys.require("sample_size", SearchKeys.SIZE_EXAMPLE);
        }
        Optional<Tuning> tuning = SearchKeys.tuning(keys);
        Optional<SizeSearch> sizeSearch = SearchKeys.sizeSearch(keys);
        Optional<Study> study = study(
                keys,
                request,
                sizeSearch.filter(search -> request.purpose() == Purpose.SIZE).map(SizeSearch::to));
        located.addAll(StudyFile.locate(input.name(), root, problems));
        located.addAll(unknownLabels(root, request));
        InvalidInputException.throwIfAny(located);
        return new StudyFile(input, root, study.orElseThrow(), tuning, sizeSearch);
    }

    private Optional<Study> study(Keys keys, Request request, Optional<Integer> defaultSize) {
        BasketKeys basketKeys = new BasketKeys(keys);
        PluginKeys plugins = new PluginKeys(catalog, keys, basketKeys.count());
        Optional<List<Basket>> baskets = basketKeys.baskets();
        Optional<List<Integer>> sizes = basketKeys.sizes();
        Optional<DesignSpec> design = plugins.design();
        Optional<Calibration> calibration = SettingKeys.calibration(keys);
        List<Scenario> scenarios = SettingKeys.scenarios(keys, basketKeys.count());
        List<Candidate> methods =
                plugins.methods(label -> request.purpose() != Purpose.ANALYZE && request.keeps(label)).stream()
                        .filter(method -> request.keeps(method.label()))
                        .toList();
        EngineSettings engine = request.engine().apply(SettingKeys.engine(keys));
        String title = keys.text("title").orElse("");
        boolean lend = keys.value(LEND).orElse(false);
        boolean estimation = keys.value(ESTIMATION).orElse(false);
        if (baskets.isEmpty() || sizes.isEmpty() || design.isEmpty()) {
            return Optional.empty();
        }
        Study.Builder builder = Study.builder(baskets.get(), design.get())
                .title(title)
                .sizes(sizes.get())
                .stoppedBasketsLend(lend)
                .scenarios(scenarios)
                .methods(methods)
                .engine(engine)
                .estimation(estimation);
        defaultSize.filter(size -> sizes.get().isEmpty()).ifPresent(builder::size);
        calibration.ifPresent(builder::calibration);
        try {
            return Optional.of(builder.build());
        } catch (InvalidInputException e) {
            // A study left with no methods has had its cause noted already.
            e.problems().stream()
                    .filter(problem -> !problem.path().equals(List.of("methods")))
                    .map(problem -> catalog.withAlternatives(problem, baskets.get()))
                    .forEach(keys::note);
            return Optional.empty();
        }
    }

    private static List<Problem> unknownLabels(Node.Mapping root, Request request) {
        Set<String> labels = root.values().get("methods") instanceof Node.Mapping methods
                ? methods.keyLines().keySet().stream()
                        .filter(label ->
                                !(methods.values().get(label) instanceof Node.Scalar scalar && scalar.isNull()))
                        .collect(Collectors.toCollection(TreeSet::new))
                : Set.of();
        return request.only().stream()
                .map(String::strip)
                .filter(label -> !labels.contains(label))
                .map(label -> Problem.unknown("label", label, labels).under("--only"))
                .toList();
    }
}
