package dev.basketry.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.Scores;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerPrior;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound methods of every kind pass the contract, and each fault fails its clause. */
class MethodContractTest {
    private static MethodSpec underTest;

    static final class Contract extends MethodContract {
        @Override
        protected MethodSpec method() {
            return underTest;
        }
    }

    private record Method(Descriptor descriptor, Function<Context, Model> models) implements BorrowingMethod {
        @Override
        public Model configure(Context context) {
            return models.apply(context);
        }
    }

    /** Claims all that a model can. */
    private record Claiming(Model model, int maxBaskets, Duration cost, boolean drawsRandomNumbers) implements Model {
        @Override
        public Fit fit(FitRequest request) {
            return model.fit(request);
        }

        @Override
        public boolean orderMatters() {
            return false;
        }
    }

    private record Pooling(boolean borrows, boolean borrowsRawRates) implements Model {
        @Override
        public Fit fit(FitRequest request) {
            Counts data = request.data();
            int responses =
                    IntStream.range(0, data.baskets()).map(data::responses).sum();
            return basket -> new Beta(1 + responses, 1 + data.totalPatients() - responses);
        }

        @Override
        public boolean drawsRandomNumbers() {
            return false;
        }
    }

    private record Made(DoubleUnaryOperator tails, double mean, DoubleUnaryOperator quantiles) implements Posterior {
        @Override
        public double survival(double rate) {
            return tails.applyAsDouble(rate);
        }

        @Override
        public double quantile(double probability) {
            return quantiles.applyAsDouble(probability);
        }
    }

    private record Keyless(Beta prior) implements Memo.Key<Beta> {
        @Override
        public Beta compute() {
            return prior;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Keyless;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private static final Descriptor DESCRIPTOR = Descriptor.of("made-up", "Made up");
    private static final Duration QUICK = Duration.ofMillis(1);

    private static Beta own(Counts data, int basket) {
        return new Beta(1 + data.responses(basket), 1 + data.failures(basket));
    }

    private static Method method(Function<Context, Model> models) {
        return new Method(DESCRIPTOR, models);
    }

    private static Method exact(Model model) {
        return method(context -> new Claiming(model, 10, QUICK, false));
    }

    private static Method posteriors(BiFunction<Counts, Integer, Posterior> of) {
        return exact(request -> basket -> of.apply(request.data(), basket));
    }

    private static Method altered(Function<Beta, Posterior> change) {
        return posteriors((data, basket) -> change.apply(own(data, basket)));
    }

    private static Method reporting(WeightMatrix weights, Diagnostics diagnostics) {
        return exact(request -> new Fit() {
            @Override
            public Posterior posterior(int basket) {
                return own(request.data(), basket);
            }

            @Override
            public Optional<WeightMatrix> weights() {
                return Optional.of(weights);
            }

            @Override
            public Optional<Diagnostics> diagnostics(int basket) {
                return Optional.of(diagnostics);
            }
        });
    }

    /** A mere 200 draws for each basket, from a posterior that is shifted by so many responses for each position. */
    private static Model sampler(int shift) {
        return request -> {
            List<Posterior> samples = new ArrayList<>();
            for (int i = 0; i < request.data().baskets(); i++) {
                Beta beta = own(request.data(), i).after(shift * i, 0);
                double sd = Math.sqrt(beta.mean() * (1 - beta.mean()) / (beta.b1() + beta.b2() + 1));
                double[] draws = DoubleStream.generate(() -> request.random().nextGaussian(beta.mean(), sd))
                        .limit(200)
                        .map(draw -> Math.max(0, Math.min(1, draw)))
                        .sorted()
                        .toArray();
                samples.add(new Made(
                        rate -> Arrays.stream(draws).filter(draw -> draw > rate).count() / 200.0,
                        Arrays.stream(draws).sum() / 200,
                        probability -> draws[(int) Math.ceil(200 * probability) - 1]));
            }
            return samples::get;
        };
    }

    private static Map<String, String> failures(BorrowingMethod method) {
        underTest = MethodSpec.of(method);
        return Verdicts.failures(Contract.class);
    }

    static Stream<Method> sound() {
        return Stream.of(
                method(PowerPrior::independent),
                method(context -> new Claiming(sampler(0), 3, QUICK, true)),
                altered(beta -> new Posterior() {
                    @Override
                    public double survival(double rate) {
                        return rate < 0.15 ? 1 : rate < 0.35 ? beta.survival(0.25) : 0;
                    }

                    @Override
                    public double mean() {
                        return 0.15 + 0.2 * beta.survival(0.25);
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("sound")
    void aSoundMethodPasses(Method method) {
        assertThat(failures(method)).isEmpty();
    }

    static Stream<Arguments> faults() {
        AtomicInteger calls = new AtomicInteger();
        Model plain = request -> basket -> own(request.data(), basket);
        Diagnostics good = new Diagnostics(1, 1000, 0.01);
        Parameter<Double> outOfRange = Parameter.number("a", "Help.").atMost(1).orElse(2.0);
        return Stream.of(
                fault(
                        "the descriptor is sound",
                        "default 2",
                        new Method(DESCRIPTOR.with(outOfRange), context -> plain)),
                fault(
                        "probabilities are valid",
                        "0/10",
                        altered(b -> new Made(x -> 2 * b.survival(x), b.mean(), b::quantile))),
                fault(
                        "tails never rise",
                        "0/10",
                        altered(b -> new Made(x -> 1 - b.survival(x), b.mean(), b::quantile))),
                fault(
                        "quantiles agree with tails",
                        "0.025",
                        altered(b -> new Made(b::survival, b.mean(), p -> b.quantile(1 - p)))),
                fault("means agree with tails", "0/10", altered(b -> new Made(b::survival, 1 - b.mean(), b::quantile))),
                fault("weights are valid", "own weight", reporting((i, j) -> 0.5, good)),
                fault("weights are valid", "1.5", reporting((i, j) -> 1.5, good)),
                fault("diagnostics are valid", "NaN", reporting((i, j) -> 1, new Diagnostics(Double.NaN, 1, 0))),
                fault(
                        "edge data are fitted",
                        "10/10",
                        posteriors((data, i) -> new Beta(1 + data.responses(i), data.failures(i)))),
                fault(
                        "edge data are fitted",
                        "600/2000",
                        altered(b ->
                                new Made(b::survival, b.mean() * Math.exp(-b.b2()) / Math.exp(-b.b2()), b::quantile))),
                fault(
                        "an empty basket has no effect",
                        "0/0",
                        posteriors((data, i) -> own(data, i).after(0, 1.0 / data.baskets()))),
                fault("fits repeat", "same seed", altered(b -> b.after(1e-6 * calls.incrementAndGet(), 0))),
                fault("earlier fits have no effect", "other fits", method(context -> {
                    Map<Integer, Fit> byTotal = new ConcurrentHashMap<>();
                    return request ->
                            byTotal.computeIfAbsent(request.data().totalPatients(), total -> plain.fit(request));
                })),
                fault(
                        "earlier fits have no effect",
                        "memo",
                        method(context -> request -> basket -> context.memo()
                                .get(new Keyless(context.baskets()
                                        .get(context.baskets().size() - 1)
                                        .prior()))
                                .after(
                                        request.data().responses(basket),
                                        request.data().failures(basket)))),
                fault("threads can share a model", "thread-safe", method(context -> {
                    AtomicReference<FitRequest> scratch = new AtomicReference<>();
                    return request -> {
                        scratch.set(request);
                        Verdicts.pause();
                        return plain.fit(scratch.get());
                    };
                })),
                fault(
                        "the claim on order is true",
                        "orderMatters() is false",
                        posteriors((data, i) -> own(data, i).after(0.001 * i, 0))),
                fault(
                        "the claim on order is true",
                        "5/10",
                        method(context -> new Claiming(sampler(2), 4, QUICK, true))),
                fault(
                        "the claim on randomness is true",
                        "drawsRandomNumbers() is false",
                        exact(request -> (request.data().baskets() > 7 ? sampler(0) : plain).fit(request))),
                fault(
                        "the claim on baskets is true",
                        "maxBaskets() is 10",
                        posteriors((data, i) -> own(data, Objects.checkIndex(i, 8)))),
                fault(
                        "the cost is near the truth",
                        "far more work",
                        method(context ->
                                new Claiming(request -> i -> own(request.data(), i), 10, Duration.ofNanos(1), false))),
                fault(
                        "the cost is near the truth",
                        "would simulate",
                        method(context -> new Claiming(plain, 10, Duration.ofMinutes(10), false))),
                fault(
                        "the claim on borrowing is true",
                        "borrows() is false",
                        method(context -> new Pooling(false, true))),
                fault(
                        "the claim on raw rates is true",
                        "borrowsRawRates() is false",
                        method(context -> new Pooling(true, false))),
                fault("scores are as declared", "scoredBy", exact(request -> (Scores) i -> 0.5)),
                fault(
                        "scores are as declared",
                        "the score of basket 1 is 2.0",
                        new Method(DESCRIPTOR.scoredBy("two"), context -> request -> (Scores) i -> 2)),
                fault("the cost is sane", "PT0S", method(context -> new Claiming(plain, 10, Duration.ZERO, false))));
    }

    private static Arguments fault(String clause, String words, Method method) {
        return Arguments.of(clause, words, method);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void aFaultFailsItsClause(String clause, String words, Method method) {
        assertThat(failures(method).get(clause)).contains(words);
    }

    @Test
    void aFormulaThatCannotBeReadFailsItsClause() {
        BorrowingMethod method = new BorrowingMethod() {
            @Override
            public Descriptor descriptor() {
                return DESCRIPTOR;
            }

            @Override
            public Model configure(Context context) {
                return PowerPrior.independent(context);
            }

            @Override
            public Formulas formulas(Context context) {
                return Formulas.of("It is", "\\binom{n}{y}");
            }
        };
        assertThat(failures(method).get("any formulas can be read")).contains("made-up", "\\binom is not known");
    }
}
