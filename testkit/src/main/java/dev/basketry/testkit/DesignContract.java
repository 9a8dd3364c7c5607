package dev.basketry.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.design.DesignSpec;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a design. Extend it in a test, and say which design:
 *
 * <pre>{@code
 * class MyDesignTest extends DesignContract {
 *     protected DesignSpec design() {
 *         return DesignSpec.of(new MyDesign(), Map.of("looks", List.of(10)));
 *     }
 * }
 * }</pre>
 *
 * The design must be able to plan four baskets of 25, with null rate 0.15, target rate 0.35 and alpha 0.1. Any other
 * study it may refuse, with an {@link InvalidInputException}.
 */
public abstract class DesignContract {
    /** For subclasses. */
    protected DesignContract() {}

    /** The design under test, with its arguments. */
    protected abstract DesignSpec design();

    /** A test for each clause of the contract. */
    @TestFactory
    public final Stream<DynamicTest> contract() {
        DesignSpec design = design();
        DesignClauses clauses = new DesignClauses(design);
        return Stream.of(
                dynamicTest("the descriptor is sound", () -> Clauses.soundDescriptor(design)),
                dynamicTest("schedules are sound", clauses::soundSchedules),
                dynamicTest("the rule always decides", clauses::decides),
                dynamicTest("plans and decisions repeat", clauses::deterministic),
                dynamicTest("threads can share a design", clauses::threadSafe),
                dynamicTest("the claim on order is true", clauses::order),
                dynamicTest("the claim on other baskets is true", clauses::otherBaskets),
                dynamicTest("edge sizes are planned or refused", clauses::edgeSizes),
                dynamicTest("missing settings are done without or refused", clauses::missingSettings));
    }
}
