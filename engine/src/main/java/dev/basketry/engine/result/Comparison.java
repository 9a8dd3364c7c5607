package dev.basketry.engine.result;

import dev.basketry.core.Warning;
import dev.basketry.engine.study.Study;
import java.util.List;

/**
 * Every method of a study, head to head.
 *
 * @param study the study
 * @param methods a result for each of its methods, in order
 * @param references what each method's power can be held against
 * @param assurances each method's chances under the study's beliefs; empty without any
 * @param warnings what the user should know
 */
public record Comparison(
        Study study,
        List<MethodResult> methods,
        List<Reference> references,
        List<Assurance> assurances,
        List<Warning> warnings) {
    /** Copies the lists. */
    public Comparison {
        methods = List.copyOf(methods);
        references = List.copyOf(references);
        assurances = List.copyOf(assurances);
        warnings = List.copyOf(warnings);
    }

    /** The TPR-avg of the best test of each basket's own data, at each of some errors; empty where the references are. */
    public List<Double> powerWithoutBorrowing(List<Double> errors) {
        NoBorrowing test = new NoBorrowing(study);
        return errors.stream()
                .flatMap(error -> test.meanPower(i -> error).stream().boxed())
                .toList();
    }
}
