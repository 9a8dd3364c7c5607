package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.notation.Passage;
import dev.basketry.core.notation.Term;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.designs.Designs;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.report.document.Section;
import dev.basketry.report.text.PlainMath;
import dev.basketry.tasks.words.PluginWords;
import dev.basketry.tasks.words.ProtocolWords;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model, as a protocol states it. */
class FormulasTest {
    private static final double[] ALIKE = {0.15, 0.15, 0.15, 0.15};
    private static final double[] UNLIKE = {0.15, 0.1, 0.25, 0.15};
    private static final Map<String, Object> REQUIRED =
            Map.of("components", List.of(List.of(1, 2, 3)), "similarities", List.of(List.of(1, 0, 1, 0, 1)));

    private static Study study(MethodSpec method, double... nullRates) {
        return Study.builder(
                        IntStream.range(0, nullRates.length)
                                .mapToObj(i -> Basket.of("B" + i, nullRates[i]).withTargetRate(0.5))
                                .toList(),
                        Designs.fixed())
                .size(10)
                .calibration(Calibration.of(ErrorRate.BWER, 0.1))
                .method("M", method)
                .build();
    }

    private static Section section(Study study) {
        return PluginWords.section(study, study.methods().get(0));
    }

    private static String text(Study study) {
        Section section = section(study);
        return Stream.concat(
                        section.lead().stream(), section.formulas().stream().map(PlainMath::of))
                .collect(Collectors.joining(" "));
    }

    private static Stream<BorrowingMethod> installed() {
        return ServiceLoader.load(BorrowingMethod.class).stream().map(ServiceLoader.Provider::get);
    }

    private static MethodSpec spec(BorrowingMethod method, String name, Object value) {
        Map<String, Object> given = new HashMap<>(REQUIRED);
        given.put(name, value);
        if (value.equals("inverse-gamma")) {
            given.putAll(Map.of("variance_shape", 2, "variance_rate", 1));
        }
        given.keySet()
                .retainAll(method.descriptor().parameters().stream()
                        .map(Parameter::name)
                        .toList());
        return MethodSpec.of(method, given);
    }

    /** Each method with its defaults, and with each choice of each option. */
    static Stream<MethodSpec> variants() {
        return installed()
                .flatMap(method -> Stream.concat(
                        Stream.of(spec(method, "", "")),
                        method.descriptor().parameters().stream()
                                .flatMap(parameter -> (parameter.type() == Parameter.Type.FLAG
                                                ? Stream.<Object>of(false, true)
                                                : parameter.choices().stream())
                                        .map(choice -> spec(method, parameter.name(), choice)))));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everyMethodHasFormulasAndNamesNoKey(MethodSpec method) {
        for (Study study : List.of(study(method, ALIKE), study(method, UNLIKE))) {
            assertThat(section(study).formulas()).anyMatch(Passage::displayed);
            for (String words : List.of(
                    text(study), ProtocolWords.method(study, study.methods().get(0)))) {
                assertThat(words)
                        .doesNotContain("no formula", "$", "\\")
                        .doesNotContainPattern(
                                "Its [a-z ]+ is [^.]*(\\.\\d+)? \\(|\\b(delta|epsilon|tau|offset)\\b|[a-z]{2}_[a-z]{3}");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "local-pp-peb, a, 1, false,",
        "local-pp-peb, a, 1, true, Basketry's own",
        "local-pp-peb, relative_to_null, false, true,",
        "pp-peb, symmetric, true, false, averaged with its reverse",
        "cpp, limit, true, false, no more patients",
        "jsd, share_priors, true, false,",
        "jsd, share_priors, false, false, borrow the priors too",
        "exnex, offset, none, false,",
        "exnex, offset, null_rate, true, those of the null rate",
        "exnex, sd_prior, fixed, false, σ is fixed",
        "bhm, offset, target_rate, false, paper: σ is uniform",
        "cbhm, offset, none, true,",
        "cbhm, offset, target_rate, true, those of the target rate"
    })
    void aDepartureFromThePaperIsToldWhereItIsInForce(
            String id, String key, String value, boolean unlike, String told) {
        Object typed =
                value.matches("true|false") ? (Object) Boolean.valueOf(value) : value.equals("1") ? (Object) 1 : value;
        Study study = study(
                spec(
                        installed()
                                .filter(method -> method.descriptor().id().equals(id))
                                .findFirst()
                                .orElseThrow(),
                        key,
                        typed),
                unlike ? UNLIKE : ALIKE);
        for (String words :
                List.of(text(study), ProtocolWords.method(study, study.methods().get(0)))) {
            if (told == null) {
                assertThat(words).doesNotContain("departs");
            } else {
                assertThat(words).containsPattern("departs from the cited.*" + told);
            }
        }
    }

    @Test
    void aPowerPriorThatSuppliesNothingHasItsPosteriorAndItsSettings() {
        Parameter<Double> share =
                Parameter.number("share", "The share that is borrowed.").orElse(0.5);
        BorrowingMethod silent = new BorrowingMethod() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("silent", "Silent").with(share);
            }

            @Override
            public Model configure(Context context) {
                return PowerPrior.pairwise(context, (i, j) -> 0.5);
            }
        };
        assertThat(text(study(MethodSpec.of(silent), ALIKE)))
                .contains(
                        "Beta(b_1i + y_i + ∑_{j≠i} s_ij y_j, b_2i + n_i − y_i + ∑_{j≠i} s_ij (n_j − y_j))",
                        "no formula",
                        "share is 0.5");
    }

    /** The displayed formulas are worked out as printed. The two sentences that have none are followed by hand. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePrintedStepsGiveTheLocalPowerPriorsProbability(boolean unlike) {
        int[] n = {24, 20, 14, 18};
        int[] y = {7, 3, 9, 1};
        double[] nullRates = unlike ? UNLIKE : ALIKE;
        Study study = study(LocalPowerPrior.peb(0.8, 0.3), nullRates);
        List<Term.Row> lines = section(study).formulas().stream()
                .filter(Passage::displayed)
                .map(passage -> passage.pieces().get(0).formula())
                .toList();
        assertThat(text(study)).contains("a_i = 0.8 ", "δ = 0.3 ");
        Fit fit = study.methods().get(0).method().model(study.baskets()).fit(Counts.of(n, y));
        double borrowed = 0;
        for (int i = 0; i < n.length; i++) {
            Calculator sheet = new Calculator(n.length);
            sheet.set("i", i);
            sheet.set("a" + i, 0.8);
            sheet.set("δ", 0.3);
            for (int j = 0; j < n.length; j++) {
                sheet.set("n" + j, n[j]);
                sheet.set("y" + j, y[j]);
                sheet.set("r" + j, (double) y[j] / n[j]);
                sheet.set("p0" + j, nullRates[j]);
                sheet.set("b1" + j, nullRates[j]);
                sheet.set("b2" + j, 1 - nullRates[j]);
            }
            for (int j = 0; j < n.length; j++) {
                if (j == i) {
                    continue;
                }
                sheet.set("j", j);
                if (unlike) {
                    sheet.assign(lines.get(1));
                    double moved = sheet.get("~y" + j);
                    double similarity = 0;
                    for (double whole : new double[] {Math.floor(moved), Math.floor(moved) + 1}) {
                        sheet.set("y" + j, whole);
                        sheet.assign(lines.get(0));
                        similarity += (1 - Math.abs(moved - whole)) * sheet.get("s" + i + j);
                    }
                    sheet.set("~s" + i + j, similarity);
                } else {
                    sheet.assign(lines.get(0));
                }
                sheet.assign(lines.get(lines.size() - 2));
            }
            List<Term> posterior = lines.get(lines.size() - 1).terms();
            double[] shapes = sheet.arguments(posterior.get(posterior.size() - 1));
            borrowed += shapes[0] + shapes[1] - n[i] - 1;
            // The calculator finds each similarity on a grid of 5e-5.
            assertThat(new Beta(shapes[0], shapes[1]).survival(nullRates[i]))
                    .isCloseTo(fit.posterior(i).survival(nullRates[i]), within(5e-5));
        }
        assertThat(borrowed)
                .as("patients borrowed, without which little was tried")
                .isGreaterThan(5);
    }
}
