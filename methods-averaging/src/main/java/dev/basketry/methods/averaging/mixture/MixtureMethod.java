package dev.basketry.methods.averaging.mixture;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Posterior;
import dev.basketry.core.Problem;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Each basket alone, under the prior &Sigma; w<sub>k</sub> Beta(a<sub>k</sub>, b<sub>k</sub>). Its posterior is the mixture of the
 * updated Betas, with weights in proportion to w<sub>k</sub> Be(a<sub>k</sub> + y, b<sub>k</sub> + n - y) / Be(a<sub>k</sub>, b<sub>k</sub>).
 */
public final class MixtureMethod implements BorrowingMethod {
    public static final Parameter<List<List<Number>>> COMPONENTS = Parameter.rows(
                    "components",
                    "The Beta distributions of the prior, each with its weight and its two shapes. Weights are scaled to sum to 1.",
                    List.of(
                            positive("weight", "Its share of the mixture."),
                            positive("a", "The shape that counts responses."),
                            positive("b", "The shape that counts failures.")))
            .perBasket();

    private static final int MOST_COMPONENTS = 100;

    private static final Descriptor DESCRIPTOR = Descriptor.of("mixture", "Mixture prior")
            .describedAs(
                    "Each basket is analysed alone, under a prior that is a mixture of Beta distributions, such as a robust meta-analytic predictive prior from earlier trials. Its data shift weight to the components that fit them.")
            .citing(
                    "Schmidli, Gsteiger, Roychoudhury, O'Hagan, Spiegelhalter and Neuenschwander (2014). Robust meta-analytic-predictive priors in clinical trials with historical control information. Biometrics 70(4), 1023-1032.")
            .with(COMPONENTS);

    private static Parameter<Double> positive(String name, String help) {
        return Parameter.number(name, help).above(0).atMost(1e6);
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        return new Alone(IntStream.range(0, context.baskets().size())
                .mapToObj(i -> prior(context.get(COMPONENTS, i)))
                .toList());
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "The prior of $p_i$ mixes the components $\\operatorname{Beta}(u_k, v_k)$ in proportion to the weights $\\pi_k$. The posterior is",
                        "p_i \\mid \\text{data} \\sim \\sum_k w_k \\operatorname{Beta}(u_k + y_i, v_k + n_i - y_i)")
                .then(
                        "Its weights sum to 1 ($\\operatorname{B}$ is the beta function):",
                        "w_k \\propto \\pi_k \\frac{\\operatorname{B}(u_k + y_i, v_k + n_i - y_i)}{\\operatorname{B}(u_k, v_k)}")
                .where("(\\pi_k, u_k, v_k)", "the weight and the shapes of each component", COMPONENTS);
    }

    private static Mixture prior(List<List<Number>> rows) {
        if (rows.isEmpty() || rows.size() > MOST_COMPONENTS) {
            throw new InvalidInputException(Problem.at(
                    COMPONENTS.name(),
                    "there are " + rows.size(),
                    "Give from 1 to " + MOST_COMPONENTS + " rows [weight, a, b]."));
        }
        return new Mixture(rows.stream()
                .map(row -> new Component(
                        Math.log(row.get(0).doubleValue()),
                        new Beta(row.get(1).doubleValue(), row.get(2).doubleValue())))
                .toList());
    }

    private record Component(double logWeight, Beta beta) {
        Component after(int responses, int failures) {
            return new Component(logWeight + beta.logMarginal(responses, failures), beta.after(responses, failures));
        }
    }

    private record Mixture(List<Component> components) implements Posterior {
        Mixture after(int responses, int failures) {
            return new Mixture(components.stream()
                    .map(each -> each.after(responses, failures))
                    .toList());
        }

        @Override
        public double survival(double rate) {
            return average(beta -> beta.survival(rate));
        }

        @Override
        public double mean() {
            return average(Beta::mean);
        }

        private double average(ToDoubleFunction<Beta> figure) {
            double heaviest =
                    components.stream().mapToDouble(Component::logWeight).max().orElseThrow();
            double sum = 0;
            double total = 0;
            for (Component each : components) {
                double weight = Math.exp(each.logWeight() - heaviest);
                sum += weight * figure.applyAsDouble(each.beta());
                total += weight;
            }
            return sum / total;
        }
    }

    private record Alone(List<Mixture> priors) implements Model {
        @Override
        public Fit fit(FitRequest request) {
            Counts data = request.data();
            return basket -> priors.get(basket).after(data.responses(basket), data.failures(basket));
        }

        @Override
        public boolean orderMatters() {
            return false;
        }

        @Override
        public boolean borrows() {
            return false;
        }

        @Override
        public boolean drawsRandomNumbers() {
            return false;
        }

        @Override
        public Duration cost() {
            return Duration.ofNanos(500L
                    * priors.stream()
                            .mapToInt(prior -> prior.components().size())
                            .sum());
        }

        @Override
        public boolean readsPrior() {
            return false;
        }

        @Override
        public boolean borrowsRawRates() {
            return false;
        }
    }
}
