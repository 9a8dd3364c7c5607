package dev.basketry.methods.mcmc.quadrature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Fit;
import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.Population;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sum over the populations' parameters, against the sum over assignments, which is right to 1e-5. */
final class ProductFitTest {

    private static final int DATA_SETS = 3;

    @ParameterizedTest
    @CsvSource({
        // baskets, largest size, the weights of the two populations, the prior of sigma and its scale
        "9, 30, 0.25, 0.25, half-normal, 1",
        "10, 14, 0.5, 0, half-normal, 1",
        "9, 30, 0.5, 0.5, half-normal, 1",
        "9, 100, 0.45, 0.45, half-normal, 0.25",
        "9, 24, 0.25, 0.25, uniform, 5",
        "9, 24, 0.1, 0.6, half-cauchy, 0.5"
    })
    void isWithinItsStatedAccuracy(int baskets, int size, double first, double second, String family, double scale) {
        SplittableRandom random = new SplittableRandom(baskets + size);
        SpreadPrior spread = switch (family) {
            case "uniform" -> new SpreadPrior.Uniform(scale);
            case "half-cauchy" -> new SpreadPrior.HalfCauchy(scale);
            default -> new SpreadPrior.HalfNormal(scale);
        };
        List<BasketPrior> priors = IntStream.range(0, baskets)
                .mapToDouble(i -> 0.05 + 0.1 * (i % 3))
                .mapToObj(rate -> new BasketPrior(Logit.of(rate), rate, new Normal(0.7, 2.4)))
                .toList();
        Hierarchy hierarchy = new Hierarchy(
                List.of(
                                new Population(first, new Normal(0, 2.7), spread),
                                new Population(second, new Normal(1.4, 1.8), spread))
                        .stream()
                        .filter(population -> population.weight() > 0)
                        .toList(),
                1 - first - second,
                priors);
        Memo memo = Memo.create();
        Quadrature quadrature = new Quadrature(hierarchy, memo);
        Inference thorough = quadrature.thorough();
        assertThat(List.of(quadrature.isApproximate(), thorough.isApproximate()))
                .containsExactly(true, false);
        double worst = 0;
        for (int k = 0; k < DATA_SETS; k++) {
            List<Member> members = members(priors, size, random);
            Fit product = quadrature.fit(members, random);
            Fit exact = thorough.fit(members, random);
            for (int i = 0; i < baskets; i++) {
                double rate = priors.get(i).nullRate();
                worst = Math.max(
                        worst,
                        Math.abs(product.posterior(i).survival(rate)
                                - exact.posterior(i).survival(rate)));
            }
            if (k == 0) {
                worst = Math.max(
                        worst,
                        Math.abs(
                                product.posterior(0).mean() - exact.posterior(0).mean()));
                worst = Math.max(
                        worst,
                        Math.abs(product.posterior(1).survival(0.3)
                                - exact.posterior(1).survival(0.3)));
            }
        }
        assertThat(worst).isLessThan(0.002);
    }

    /** The drug works in any share of the baskets, and by any amount. */
    private static List<Member> members(List<BasketPrior> priors, int size, SplittableRandom random) {
        double share = random.nextDouble(-0.2, 1.2);
        double effect = random.nextDouble(0.5, 3);
        return IntStream.range(0, priors.size())
                .mapToObj(i -> {
                    double rate = Logit.toRate(priors.get(i).offset() + (random.nextDouble() < share ? effect : 0));
                    int patients = size - size * (i % 3) / 4;
                    int responses = (int)
                            random.doubles(patients).filter(draw -> draw < rate).count();
                    return new Member(i % 3, priors.get(i), patients, responses, Member.FULL);
                })
                .toList();
    }
}
