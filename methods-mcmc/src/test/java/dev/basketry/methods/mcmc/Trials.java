package dev.basketry.methods.mcmc;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Short ways to write trials and methods in tests. */
final class Trials {
    static final String BRAF = "8/19 0/10 1/26 1/8 6/14 2/7";
    static final double NULL_RATE = 0.15;

    private Trials() {}

    /** Reads counts such as "8/19 0/10". */
    static Counts counts(String text) {
        double[] numbers = numbers(text.replace('/', ' '));
        return Counts.of(
                IntStream.range(0, numbers.length / 2)
                        .map(i -> (int) numbers[2 * i + 1])
                        .toArray(),
                IntStream.range(0, numbers.length / 2)
                        .map(i -> (int) numbers[2 * i])
                        .toArray());
    }

    static double[] numbers(String text) {
        return Pattern.compile(" +")
                .splitAsStream(text)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static List<Basket> baskets(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Basket.of("B" + i, NULL_RATE).withTargetRate(0.3))
                .toList();
    }

    static List<Basket> withNullRates(double... rates) {
        return IntStream.range(0, rates.length)
                .mapToObj(i -> Basket.of("B" + i, rates[i]).withTargetRate(rates[i] + 0.15))
                .toList();
    }

    static MethodSpec sampled(String id) {
        MethodSpec method = switch (id) {
            case "bhm" -> Hierarchical.bhm();
            case "exnex" -> Hierarchical.exnex();
            default -> Hierarchical.bchm();
        };
        return method.with("inference", "mcmc");
    }

    static MethodSpec integrated(String id) {
        return Hierarchical.byQuadrature(sampled(id));
    }

    static MethodSpec inverseGamma(MethodSpec method, double shape, double rate) {
        return method.with("sd_prior", "inverse-gamma")
                .with("variance_shape", shape)
                .with("variance_rate", rate);
    }

    static Fit fit(MethodSpec method, String counts) {
        Counts data = counts(counts);
        return method.model(baskets(data.baskets())).fit(data);
    }

    /** Each basket's probability above the null rate. */
    static double[] q(Fit fit, int baskets) {
        return IntStream.range(0, baskets)
                .mapToDouble(i -> fit.posterior(i).survival(NULL_RATE))
                .toArray();
    }

    static double[] means(Fit fit, int baskets) {
        return IntStream.range(0, baskets)
                .mapToDouble(i -> fit.posterior(i).mean())
                .toArray();
    }
}
