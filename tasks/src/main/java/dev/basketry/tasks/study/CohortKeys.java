package dev.basketry.tasks.study;

import dev.basketry.engine.study.Claim;
import dev.basketry.engine.study.ExternalCohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Toxicity;
import dev.basketry.engine.study.ToxicityRule;
import dev.basketry.tasks.study.schema.CohortSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the keys of the {@link CohortSchema}. */
record CohortKeys(Entries study, PerBasket baskets) {

    /** Reads them at once, so that their faults are noted even if no study can be built. */
    Consumer<Study.Builder> settings() {
        Optional<Claim> claim = study.section(CohortSchema.CLAIM).flatMap(section -> {
            Optional<Double> probability = section.value(CohortSchema.CLAIM_PROBABILITY);
            return section.value(CohortSchema.CLAIM_RATE)
                    .flatMap(rate -> probability.map(least -> new Claim(rate, least)));
        });
        List<ExternalCohort> external =
                study.section(CohortSchema.EXTERNAL.name(), CohortSchema.EXTERNAL.example()).stream()
                        .flatMap(all -> all.names().stream()
                                .flatMap(name -> all
                                        .section(name, "{n: 30, responses: 11}")
                                        .flatMap(section -> cohort(name, section.holding(CohortSchema.EXTERNAL.keys())))
                                        .stream()))
                        .toList();
        Optional<Toxicity> toxicity = study.section(CohortSchema.TOXICITY).flatMap(this::toxicity);
        return builder -> {
            claim.ifPresent(builder::claim);
            builder.external(external);
            toxicity.ifPresent(builder::toxicity);
        };
    }

    private static Optional<ExternalCohort> cohort(String name, Entries section) {
        Optional<Integer> responses = section.value(CohortSchema.RESPONSES);
        OptionalDouble nullRate = section.value(CohortSchema.NULL_RATE).stream()
                .mapToDouble(rate -> rate)
                .findFirst();
        return section.value(CohortSchema.PATIENTS)
                .flatMap(patients -> responses.flatMap(
                        count -> section.attempt(() -> new ExternalCohort(name.strip(), patients, count, nullRate))));
    }

    private Optional<Toxicity> toxicity(Entries section) {
        Optional<List<List<Integer>>> looks = section.each(CohortSchema.LOOKS, baskets);
        Optional<List<List<Integer>>> boundaries = section.each(CohortSchema.STOP_AT_LEAST, baskets);
        Optional<List<Double>> alarms = section.each(CohortSchema.FALSE_ALARM, baskets);
        Optional<List<Double>> acceptable = section.each(CohortSchema.ACCEPTABLE, baskets);
        double oddsRatio = section.value(CohortSchema.ODDS_RATIO).orElseThrow();
        Map<String, List<Double>> rates = new LinkedHashMap<>();
        section.section(CohortSchema.RATES.name(), CohortSchema.RATES.example())
                .ifPresent(given -> given.names()
                        .forEach(scenario -> given.each(
                                        scenario,
                                        CohortSchema.RATES.parameter().orElseThrow(),
                                        baskets,
                                        basket -> acceptable.map(all -> all.get(basket)))
                                .ifPresent(own -> rates.put(scenario, own))));
        // A boundary at fault must not draw a second message, that there is none.
        if (baskets.names().isEmpty()
                || looks.isEmpty()
                || acceptable.isEmpty()
                || boundaries.isPresent() != section.has(CohortSchema.STOP_AT_LEAST.name())
                || alarms.isPresent() != section.has(CohortSchema.FALSE_ALARM.name())) {
            return Optional.empty();
        }
        List<String> names = baskets.names().get();
        List<ToxicityRule> rules = IntStream.range(0, names.size())
                .mapToObj(i -> section.attemptFor(
                        names.get(i),
                        () -> new ToxicityRule(
                                looks.get().get(i),
                                boundaries.map(all -> all.get(i)).orElse(List.of()),
                                alarms.stream().mapToDouble(all -> all.get(i)).findFirst(),
                                acceptable.get().get(i))))
                .flatMap(Optional::stream)
                .toList();
        return rules.size() == names.size()
                ? section.attempt(() -> new Toxicity(rules, rates, oddsRatio))
                : Optional.empty();
    }
}
