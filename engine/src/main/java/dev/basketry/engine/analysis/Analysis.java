package dev.basketry.engine.analysis;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.ExternalCohort;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A real trial under every method of a study. Every per-basket list in it follows the order of the data.
 *
 * @param study the study
 * @param planned whether the study was the trial's protocol, with sizes and looks to hold the data against
 * @param baskets the data, matched with the study
 * @param methods a result for each of the study's methods, in order
 * @param warnings what the user should know
 */
public record Analysis(
        Study study,
        boolean planned,
        List<ObservedBasket> baskets,
        List<MethodAnalysis> methods,
        List<Warning> warnings) {
    /** Copies the lists. */
    public Analysis {
        baskets = List.copyOf(baskets);
        methods = List.copyOf(methods);
        warnings = List.copyOf(warnings);
    }

    /** Whether every basket that has not stopped has its planned size. */
    public boolean sizesAsPlanned() {
        return baskets.stream().allMatch(basket -> {
            Schedule schedule = study.plan().schedules().get(basket.index());
            return basket.asItStands(schedule).equals(schedule);
        });
    }

    /**
     * A basket's unbiased estimate and stage-wise 95% interval, which allow for its looks. Empty with no protocol or no
     * looks, while it is open, where a rule decides at the looks, and for counts that the design cannot end in.
     */
    public Optional<RateEstimate> adjustedRate(ObservedBasket basket) {
        return planned ? StageWise.of(study.plan(), basket) : Optional.empty();
    }

    /** Whether a basket is still open, so that results may yet change. */
    public boolean provisional() {
        return baskets.stream().anyMatch(basket -> basket.status() == Status.OPEN);
    }

    /** The patients of all baskets. */
    public int patients() {
        return baskets.stream().mapToInt(ObservedBasket::patients).sum();
    }

    /** Their responses. */
    public int responses() {
        return baskets.stream().mapToInt(ObservedBasket::responses).sum();
    }

    /** Their rate, with its exact (Clopper-Pearson) interval, which takes no account of baskets or looks. */
    public Optional<RateEstimate> allPatients() {
        return patients() == 0 ? Optional.empty() : Optional.of(RateEstimate.observed(responses(), patients()));
    }

    /** The names of the columns of the weights: the baskets, and then the external cohorts. */
    public List<String> lenders() {
        return Stream.concat(
                        baskets.stream().map(ObservedBasket::name),
                        study.external().stream().map(ExternalCohort::name))
                .toList();
    }

    /** The results of the method that decides, if the study has one. */
    public Optional<MethodAnalysis> primary() {
        return study.primary().map(method -> methods.get(study.methods().indexOf(method)));
    }
}
