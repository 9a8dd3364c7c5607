package dev.basketry.engine.outcome;

import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.OpenCohort;
import dev.basketry.engine.trial.Truth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Steps whose weights are their chances in one scenario, where toxicity can stop a basket. A state holds its toxicities so far.
 * At the first look it need not, since their chances follow from its responses.
 */
record PathChances(Space space, Truth truth) implements PathSteps {
    @Override
    public Symmetry symmetry() {
        return space.symmetry().refinedBy(truth.cohorts());
    }

    @Override
    public int statesOfACell(int basket) {
        return space.schedule(basket).looks().size() < 2
                ? 1
                : OpenCohort.start(truth.cohorts().get(basket)).toxicities();
    }

    @Override
    public List<Step> from(int basket, int state, int look) {
        PathCells paths = space.paths(basket);
        int width = statesOfACell(basket);
        int patients = space.schedule(basket).patientsAt(look);
        OpenCohort open = standing(basket, state / width, state % width, look);
        Map<Integer, Double> weights = new TreeMap<>();
        open.enrolTo(
                patients,
                stop -> weights.merge(
                        width * after(basket, paths.of(stop.patients(), stop.responses(), Status.TOXIC), look - 1),
                        stop.probability(),
                        Double::sum));
        for (int y = 0; y <= patients; y++) {
            for (int t = 0; t < open.toxicities(); t++) {
                weights.merge(width * paths.reaching(look, y) + (look == 0 ? 0 : t), open.chance(y, t), Double::sum);
            }
        }
        return weights.entrySet().stream()
                .filter(step -> step.getValue() > 0)
                .map(step -> new Step(step.getKey(), step.getValue()))
                .toList();
    }

    private OpenCohort standing(int basket, int cell, int toxicities, int look) {
        Cohort cohort = truth.cohorts().get(basket);
        Cells cells = space.cells(basket);
        if (look != 1) {
            return OpenCohort.at(cohort, cells.patients(cell), cells.responses(cell), toxicities);
        }
        OpenCohort open = OpenCohort.start(cohort);
        open.enrolTo(cells.patients(cell), passed -> {});
        return open.given(cells.responses(cell));
    }

    /** After the last look, nothing reads the responses of a stopped basket that does not lend. */
    @Override
    public int after(int basket, int cell, int look) {
        PathCells paths = space.paths(basket);
        return space.mergesStops()
                        && look + 1 >= space.looks()
                        && paths.status(cell).isStopped()
                ? paths.of(paths.patients(cell), 0, paths.status(cell))
                : cell;
    }

    @Override
    public double negligible() {
        return 1e-16;
    }
}
