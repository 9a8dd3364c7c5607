package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Population;
import dev.basketry.engine.analysis.RateSummary;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.CohortWords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an analysis says of tumour types at large: the typical rate, that of a new one, and any claim. */
final class PopulationTables {
    /** One method's population under one prior of sigma; its own has no name. */
    private record Row(MethodAnalysis method, String prior, Population.Figures figures) {}

    private PopulationTables() {}

    private static List<Row> rows(Analysis analysis) {
        return analysis.methods().stream()
                .flatMap(method -> method.population().stream()
                        .flatMap(found -> Stream.concat(
                                Stream.of(new Row(method, "", found.estimate())),
                                found.otherPriors().entrySet().stream()
                                        .map(other -> new Row(method, other.getKey(), other.getValue())))))
                .toList();
    }

    /** Nothing where no method has a population. */
    static List<Section> sections(Analysis analysis) {
        List<Row> rows = rows(analysis);
        if (rows.isEmpty()) {
            return List.of();
        }
        Study study = analysis.study();
        Columns<Row> columns = Columns.of(
                Column.words(
                        "Method", row -> row.prior().isEmpty() ? row.method().label() : ""),
                Column.words("Prior of sigma", row -> row.prior().isEmpty() ? "its own" : row.prior()),
                Column.words("Typical rate", row -> text(row.figures().typical())),
                Column.words("New tumour type", row -> text(row.figures().newBasket())),
                Column.words(
                        "Sigma",
                        row -> text(
                                row.figures().sigma().value(),
                                row.figures().sigma().lower(),
                                row.figures().sigma().upper())),
                Column.words(
                        "P(new > " + Figures.typed(rows.get(0).figures().rate()) + ")",
                        row -> chance(study, row.figures())));
        return List.of(new Section(
                "Beyond the baskets",
                List.of("The population of tumour types is fitted to every basket, stopped ones too"
                        + (study.external().isEmpty() ? "." : ", and to the external cohorts.")),
                Optional.of(columns.table(rows)),
                List.of(
                        "Medians, with 95% credible intervals. The typical rate is that at the centre of the population. A new tumour type is one that was not studied"
                                + (study.designContext().nullRatesDiffer()
                                        ? ", with a null rate of "
                                                + Figures.typed(
                                                        study.newBasket().nullRate())
                                        : "")
                                + ". Sigma is the standard deviation of the log-odds of response between tumour types."
                                + (rows.stream().anyMatch(row -> !row.prior().isEmpty())
                                        ? " With few baskets its prior drives the prediction, so the usual other priors are shown too."
                                        : ""))));
    }

    private static String text(RateSummary rate) {
        return text(rate.median(), rate.lower(), rate.upper());
    }

    private static String text(double median, double lower, double upper) {
        return Figures.fixed(median, 2) + " (" + Figures.fixed(lower, 2) + " to " + Figures.fixed(upper, 2) + ")";
    }

    private static String chance(Study study, Population.Figures figures) {
        return AnalysisWords.probability(
                figures.probability(), study.claim().map(claim -> new Cutoff(claim.probability(), Optional.empty())));
    }

    /** Whether the claim is met, in a sentence; empty without one. */
    static String answer(Analysis analysis) {
        return analysis.study()
                .claim()
                .filter(any -> analysis.patients() > 0)
                .map(claim -> CohortWords.claim(analysis.study()) + " It is "
                        + analysis.primary().map(List::of).orElse(analysis.methods()).stream()
                                .map(method -> {
                                    Population found = method.population().orElseThrow();
                                    return found.claimMet()
                                                    .map(met -> met ? "met" : "not met")
                                                    .orElse("not judged yet") + " under " + method.label() + " ("
                                            + chance(analysis.study(), found.estimate()) + ")";
                                })
                                .collect(Collectors.joining(", and "))
                        + ".")
                .orElse("");
    }

    static Json json(Analysis analysis, Population population) {
        return new Json()
                .put("null_rate", analysis.study().newBasket().nullRate())
                .putAll(json(population.estimate()).fields())
                .put(
                        "other_priors",
                        population.otherPriors().entrySet().stream()
                                .map(other -> new Json()
                                        .put("prior", other.getKey())
                                        .putAll(json(other.getValue()).fields()))
                                .toList());
    }

    static Json claim(Population population) {
        return new Json()
                .put("probability", population.estimate().probability())
                .put("met", population.claimMet());
    }

    private static Json json(Population.Figures figures) {
        return new Json()
                .put("typical", json(figures.typical()))
                .put("new_basket", json(figures.newBasket()))
                .put(
                        "sigma",
                        new Json()
                                .put("median", figures.sigma().value())
                                .put("lower", figures.sigma().lower())
                                .put("upper", figures.sigma().upper()))
                .put("rate", figures.rate())
                .put("probability", figures.probability());
    }

    private static Json json(RateSummary rate) {
        return new Json()
                .put("mean", rate.mean())
                .put("median", rate.median())
                .put("lower", rate.lower())
                .put("upper", rate.upper());
    }

    /** A line for each quantity. The chance that a new tumour type exceeds a rate stands beside its prediction. */
    static Optional<Sheet> sheet(Analysis analysis) {
        Sheet sheet = new Sheet(
                "population",
                "method",
                "other_prior",
                "quantity",
                "mean",
                "median",
                "lower",
                "upper",
                "rate",
                "probability",
                "claim_met");
        List<Row> rows = rows(analysis);
        for (Row row : rows) {
            Population.Figures found = row.figures();
            List<Object> head =
                    List.of(row.method().label(), Optional.of(row.prior()).filter(name -> !name.isEmpty()));
            sheet.addAfter(
                    head,
                    "typical",
                    found.typical().mean(),
                    found.typical().median(),
                    found.typical().lower(),
                    found.typical().upper(),
                    null,
                    null,
                    null);
            sheet.addAfter(
                    head,
                    "new_basket",
                    found.newBasket().mean(),
                    found.newBasket().median(),
                    found.newBasket().lower(),
                    found.newBasket().upper(),
                    found.rate(),
                    found.probability(),
                    row.method()
                            .population()
                            .flatMap(Population::claimMet)
                            .filter(any -> row.prior().isEmpty()));
            sheet.addAfter(
                    head,
                    "sigma",
                    null,
                    found.sigma().value(),
                    found.sigma().lower(),
                    found.sigma().upper(),
                    null,
                    null,
                    null);
        }
        return Optional.of(sheet).filter(any -> !rows.isEmpty());
    }
}
