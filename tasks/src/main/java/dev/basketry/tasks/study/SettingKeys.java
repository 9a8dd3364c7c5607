package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.DefaultScenarios;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the sections that say how a study is judged: scenarios, calibration and engine. */
public final class SettingKeys {
    private SettingKeys() {}

    /** A scenario at fault stands in as zeros, so that keys which name it draw no second message. */
    static List<Scenario> scenarios(Entries study, BasketKeys keys) {
        if (study.node(StudySchema.SCENARIOS.name()).orElse(null) instanceof Node.Scalar word
                && word.plain() instanceof String) {
            return named(study, word.text(), keys);
        }
        PerBasket baskets = keys.perBasket();
        Entries section = study.section(StudySchema.SCENARIOS.name(), StudySchema.SCENARIOS.example())
                .orElse(null);
        if (section == null) {
            return List.of();
        }
        Parameter<Double> rate = StudySchema.SCENARIOS.parameter().orElseThrow();
        return section.names().stream()
                .map(name -> new Scenario(
                        name,
                        section.each(name, rate, baskets, basket -> Optional.empty())
                                .orElse(Collections.nCopies(baskets.count(0.0), 0.0))))
                .toList();
    }

    private static List<Scenario> named(Entries study, String word, BasketKeys keys) {
        String key = StudySchema.SCENARIOS.name();
        if (!word.equals(StudySchema.BALANCED)) {
            study.note(Problem.at(
                    key,
                    "it must be a mapping of keys to values, or the word " + StudySchema.BALANCED,
                    "Write it as in " + key + ": " + StudySchema.SCENARIOS.example() + "."));
            return List.of();
        }
        study.require(StudySchema.TARGET_RATE);
        return keys.baskets()
                .map(baskets -> DefaultScenarios.balanced(baskets, List.of()))
                .orElse(List.of());
    }

    /** Reads the section at once, and gives what puts it into a study. */
    static Optional<Consumer<Study.Builder>> calibration(Entries study, PerBasket baskets) {
        return study.section(StudySchema.CALIBRATION).flatMap(section -> {
            ErrorRate error = section.constant(StudySchema.ERROR, ErrorRate.class);
            int digits = section.value(StudySchema.DIGITS).orElseThrow();
            List<String> scenarios = section.texts(StudySchema.HELD_IN.name()).orElse(List.of());
            double margin = section.value(StudySchema.STANDARD_ERRORS).orElseThrow();
            Optional<Double> worstCase = section.value(StudySchema.WORST_CASE);
            Optional<Double> cap = section.value(StudySchema.BWER_MAX);
            return section.each(StudySchema.ALPHA, baskets).map(alphas -> builder -> {
                builder.calibration(new Calibration(error, alphas.get(0), digits, scenarios, margin), alphas);
                worstCase.ifPresent(builder::worstCase);
                cap.ifPresent(builder::bwerMax);
            });
        });
    }

    static EngineSettings engine(Entries section) {
        return new EngineSettings(
                section.constant(StudySchema.ENGINE_ID, EngineKind.class),
                section.value(StudySchema.TRIALS).stream()
                        .mapToInt(trials -> trials)
                        .findFirst(),
                section.value(StudySchema.PRECISION).stream()
                        .mapToDouble(error -> error)
                        .findFirst(),
                section.text(StudySchema.SEED.name())
                        .flatMap(text -> section.attempt(() -> seed(text)))
                        .orElse(EngineSettings.DEFAULT.seed()));
    }

    /** From the text, since a double would lose the last digits of a long seed. */
    public static long seed(String text) {
        try {
            return text.matches("[-+]?\\d{1,19}(\\.\\d{1,19})?([eE][-+]?\\d\\d?)?")
                    ? new BigDecimal(text).longValueExact() // R writes 100000 as 1.0e+05
                    : Long.parseLong(text);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidInputException(Problem.at(
                    "seed", "'" + text + "' is not a whole number of up to 18 digits", "Give one, such as 1."));
        }
    }
}
