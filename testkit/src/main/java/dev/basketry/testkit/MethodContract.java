package dev.basketry.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.basketry.core.method.MethodSpec;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a borrowing method. Extend it in a test, and say which method:
 *
 * <pre>{@code
 * class MyMethodTest extends MethodContract {
 *     protected MethodSpec method() {
 *         return MethodSpec.of(new MyMethod());
 *     }
 * }
 * }</pre>
 *
 * It checks what the engine relies on, and not that the numbers are those of your formula: test that yourself. Seeds
 * are fixed, and a model that draws random numbers is allowed its Monte Carlo error. Only the claim on cost is timed:
 * a fit may take up to 30 times as long as it says.
 */
public abstract class MethodContract {
    /** For subclasses. */
    protected MethodContract() {}

    /** The method under test, with its arguments. Most trials have four baskets, so a per-basket list has four values. */
    protected abstract MethodSpec method();

    /** A test for each clause of the contract. */
    @TestFactory
    public final Stream<DynamicTest> contract() {
        Subject subject = new Subject(method());
        PosteriorClauses posteriors = new PosteriorClauses(subject);
        StateClauses state = new StateClauses(subject);
        ClaimClauses claims = new ClaimClauses(subject);
        CostClauses costs = new CostClauses(subject);
        return Stream.of(
                dynamicTest("the descriptor is sound", () -> Clauses.soundDescriptor(subject.spec())),
                dynamicTest(
                        "any formulas can be read",
                        () -> subject.studies().forEach(Subject.Study::requireReadableFormulas)),
                dynamicTest("scores are as declared", posteriors::scoresAsDeclared),
                dynamicTest("probabilities are valid", posteriors::validProbabilities),
                dynamicTest("tails never rise", posteriors::monotoneTails),
                dynamicTest("quantiles agree with tails", posteriors::consistentQuantiles),
                dynamicTest("means agree with tails", posteriors::consistentMeans),
                dynamicTest("weights are valid", posteriors::validWeights),
                dynamicTest("diagnostics are valid", posteriors::validDiagnostics),
                dynamicTest("any population is sound", () -> PopulationClauses.sound(subject)),
                dynamicTest("edge data are fitted", posteriors::edgeData),
                dynamicTest("an empty basket has no effect", claims::emptyBasket),
                dynamicTest("fits repeat", state::repeatable),
                dynamicTest("earlier fits have no effect", state::independentOfHistory),
                dynamicTest("threads can share a model", state::threadSafe),
                dynamicTest("the claim on order is true", claims::order),
                dynamicTest("the claim on randomness is true", claims::randomness),
                dynamicTest("the claim on baskets is true", claims::maxBaskets),
                dynamicTest("the claim on borrowing is true", claims::borrowing),
                dynamicTest("the claim on raw rates is true", claims::rawRates),
                dynamicTest("the cost is sane", costs::sane),
                dynamicTest("the cost is near the truth", costs::nearTheTruth));
    }
}
