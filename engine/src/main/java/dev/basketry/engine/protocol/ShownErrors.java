package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.core.math.Logit;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.result.Protocol.WorstCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The type I errors that a plan prints in its scenarios and power curves. Its worst case must not be below any of them. */
record ShownErrors(StudyMethod method, MethodResult result, List<PowerCurve> curves) {
    /** Those of a class of baskets, as its first basket would have them, highest first. */
    List<WorstCase> of(int leader) {
        return IntStream.of(method.symmetry().members(leader))
                .boxed()
                .flatMap(i -> Stream.concat(inScenarios(i), onCurves(i)).map(shown -> shown.swapped(i, leader)))
                .sorted(Comparator.comparingDouble(shown -> -shown.error().value()))
                .toList();
    }

    /** Where they occur, with the basket itself moved to its null rate, from which a search can start. */
    Stream<List<Double>> starts(int leader) {
        return of(leader).stream()
                .map(shown -> rates(leader, basket(leader).nullRate(), shown.rates()::get))
                .distinct();
    }

    /** The rate of a lender that looks to the borrower like a given one: the same, or that odds ratio against its own null rate. */
    double seenAs(double rate, int borrower, int lender) {
        double shift =
                Logit.of(basket(lender).nullRate()) - Logit.of(basket(borrower).nullRate());
        return shift == 0 || method.traits().borrowsRawRates()
                ? rate
                : Math.round(100 * Logit.toRate(Logit.of(rate) + shift)) / 100.0;
    }

    private Stream<WorstCase> inScenarios(int i) {
        return Stream.concat(Stream.of(result.globalNull()), result.scenarios().stream())
                .filter(scenario -> scenario.baskets().get(i).isNull())
                .map(scenario -> new WorstCase(
                        scenario.baskets().get(i).rejection(),
                        scenario.scenario().rates()));
    }

    private Stream<WorstCase> onCurves(int i) {
        PowerCurve curve = curves.get(i);
        List<WorstCase> shown = new ArrayList<>();
        for (int k = 0; curve.rates().get(k) <= basket(i).nullRate(); k++) {
            double own = curve.rates().get(k);
            shown.add(new WorstCase(
                    curve.othersNull().get(k),
                    rates(i, own, other -> basket(other).nullRate())));
            shown.add(new WorstCase(curve.allAlike().get(k), rates(i, own, other -> own)));
            if (curve.othersTarget().isPresent()) {
                shown.add(new WorstCase(
                        curve.othersTarget().get().get(k),
                        rates(i, own, other -> basket(other).targetRate().orElseThrow())));
            }
        }
        return shown.stream();
    }

    private List<Double> rates(int basket, double own, IntToDoubleFunction ofOther) {
        return IntStream.range(0, curves.size())
                .mapToObj(i -> i == basket ? own : ofOther.applyAsDouble(i))
                .toList();
    }

    private Basket basket(int i) {
        return method.study().baskets().get(i);
    }
}
