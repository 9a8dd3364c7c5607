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
import dev.basketry.engine.study.Study;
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

    /**
     * What a command asks of the file.
     *
     * @param only the labels of the methods to keep; empty for all
     * @param engine puts command-line options in place of the file's engine settings
     * @param needsCutoffs whether every method must have a cutoff, typed or calibrated
     */
    public record Request(List<String> only, UnaryOperator<EngineSettings> engine, boolean needsCutoffs) {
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
        Optional<Study> study = study(new Keys(root, problems).allow(KEYS), request);
        located.addAll(StudyFile.locate(input.name(), root, problems));
        located.addAll(unknownLabels(root, request));
        InvalidInputException.throwIfAny(located);
        return new StudyFile(input, root, study.orElseThrow());
    }

    private Optional<Study> study(Keys keys, Request request) {
        BasketKeys basketKeys = new BasketKeys(keys);
        PluginKeys plugins = new PluginKeys(catalog, keys, basketKeys.count());
        Optional<List<Basket>> baskets = basketKeys.baskets();
        Optional<List<Integer>> sizes = basketKeys.sizes();
        Optional<DesignSpec> design = plugins.design();
        Optional<Calibration> calibration = SettingKeys.calibration(keys);
        List<Scenario> scenarios = SettingKeys.scenarios(keys, basketKeys.count());
        List<Candidate> methods = plugins.methods(label -> request.needsCutoffs() && request.keeps(label)).stream()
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
