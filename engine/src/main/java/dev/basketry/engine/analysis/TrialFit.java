package dev.basketry.engine.analysis;

import dev.basketry.engine.trial.Forecast;
import java.util.List;
import java.util.Map;

/**
 * One method's fit of the real data.
 *
 * @param baskets the figures of each basket that has patients or a prediction, by the study's index
 * @param weights in the data's order; empty where the method has none
 * @param forecasts how the next patients of each open basket may respond, by the study's index
 */
record TrialFit(Map<Integer, BasketFit> baskets, List<List<Double>> weights, Map<Integer, Forecast> forecasts) {}
