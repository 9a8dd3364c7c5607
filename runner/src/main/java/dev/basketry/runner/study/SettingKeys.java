package dev.basketry.runner.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the sections that say how a study is judged: scenarios, calibration and engine. */
final class SettingKeys {
    private static final Parameter<String> ERROR = Parameter.choice("error", "", "bwer", "fpr", "fwer", "fdr");
    private static final Parameter<Double> ALPHA =
            Parameter.number("alpha", "").atLeast(Calibration.MIN_ALPHA).below(1);
    private static final Parameter<Integer> DIGITS =
            Parameter.integer("digits", "").atLeast(1).atMost(Calibration.MAX_DIGITS);
    private static final Parameter<Double> RATES =
            Parameter.number("rates", "").atLeast(0).atMost(1).perBasket();
    private static final Parameter<String> ENGINE = Parameter.choice("id", "", "auto", "exact", "simulation");
    private static final Parameter<Integer> TRIALS =
            Parameter.integer("trials", "").atLeast(1).atMost(EngineSettings.MAX_TRIALS);

    private SettingKeys() {}

    /** A scenario at fault stands in as zeros, so that keys which name it draw no second message. */
    static List<Scenario> scenarios(Keys study, OptionalInt baskets) {
        Keys section = study.section("scenarios", "{S1: 0.15, S2: 0.3}").orElse(null);
        if (section == null) {
            return List.of();
        }
        List<Scenario> scenarios = new ArrayList<>();
        section.plainExcept().forEach((name, given) -> {
            int count = baskets.orElse(given instanceof List<?> list ? list.size() : 1);
            scenarios.add(
                    new Scenario(name, section.valueAs(name, RATES, count).orElse(Collections.nCopies(count, 0.0))));
        });
        return scenarios;
    }

    static Optional<Calibration> calibration(Keys study) {
        return study.section("calibration", "{alpha: 0.1}").flatMap(section -> {
            section.allow("error", "alpha", "digits", "scenarios").require("alpha", "0.1");
            ErrorRate error = section.value(ERROR)
                    .map(id -> ErrorRate.valueOf(id.toUpperCase(Locale.ROOT)))
                    .orElse(ErrorRate.BWER);
            int digits = section.value(DIGITS).orElse(Calibration.DEFAULT_DIGITS);
            List<String> scenarios = section.texts("scenarios").orElse(List.of());
            return section.value(ALPHA).map(alpha -> new Calibration(error, alpha, digits, scenarios));
        });
    }

    static EngineSettings engine(Keys study) {
        EngineSettings defaults = EngineSettings.DEFAULT;
        return study.sectionOrId("engine", "{id: simulation, trials: 10000}")
                .map(section -> new EngineSettings(
                        section.allow("id", "trials", "seed")
                                .value(ENGINE)
                                .map(id -> EngineKind.valueOf(id.toUpperCase(Locale.ROOT)))
                                .orElse(defaults.kind()),
                        section.value(TRIALS).orElse(defaults.trials()),
                        section.text("seed")
                                .flatMap(text -> section.attempt(() -> seed(text)))
                                .orElse(defaults.seed())))
                .orElse(defaults);
    }

    /** From the text, since a double would lose the last digits of a long seed. */
    private static long seed(String text) {
        try {
            return Long.parseLong(text.replaceFirst("\\.0$", ""));
        } catch (NumberFormatException e) {
            throw new InvalidInputException(Problem.at(
                    "seed", "'" + text + "' is not a whole number of up to 18 digits", "Give one, such as 1."));
        }
    }
}
