package dev.basketry.engine.observed;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.GoNoGo;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.TrialReview;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Verdicts;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An analysis, with the further findings of each of its methods. */
record Reviewed(Analysis analysis, List<Further> methods) implements TrialReview {
    /** By the study's index. */
    record Further(Map<Integer, ? extends NextStep> steps, Map<Integer, Assumptions> assumptions) {}

    @Override
    public Optional<NextStep> nextStep(int method, int basket) {
        return Optional.ofNullable(methods.get(method).steps().get(index(basket)));
    }

    @Override
    public Optional<Assumptions> assumptions(int method, int basket) {
        return Optional.ofNullable(methods.get(method).assumptions().get(index(basket)));
    }

    @Override
    public Optional<GoNoGo> decision(int method, int basket) {
        Study study = analysis.study();
        MethodAnalysis found = analysis.methods().get(method);
        BasketAnalysis result = found.baskets().get(basket);
        return result.promising()
                .filter(any -> study.noGo().isPresent() && found.candidate().hasPosterior())
                .map(promising -> Verdicts.decision(
                        study,
                        promising,
                        analysis.baskets().get(basket).status(),
                        () -> result.fit()
                                .orElseThrow()
                                .probabilityAbove(study.baskets()
                                        .get(index(basket))
                                        .targetRate()
                                        .orElseThrow())
                                .orElseThrow()));
    }

    private int index(int basket) {
        return analysis.baskets().get(basket).index();
    }
}
