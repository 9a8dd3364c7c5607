package dev.basketry.engine.proof;

import dev.basketry.core.Beta;
import dev.basketry.engine.fit.Borrower;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;

/**
 * A line that every success of a basket, at one count of its own, lies above. If it borrows v responses and u failures and
 * is promising, then v &gt; intercept + slope u.
 */
record SuccessLine(double intercept, double slope) {

    private static final double MARGIN = 1e-11; // above the error of a tail, and of its rounding to decimals
    private static final int STEPS = 512;
    private static final int HALVINGS = 40;

    /** Empty where nothing that it can borrow makes it promising. An intercept of 0 says nothing. */
    static Optional<SuccessLine> of(Borrower borrower, double nullRate, double cutoff) {
        Beta alone = borrower.alone();
        BiPredicate<Double, Double> fails =
                (v, u) -> cutoff >= 1 || alone.after(v, u).survival(nullRate) <= cutoff - MARGIN;
        double responses = borrower.most(1, 0);
        double patients = borrower.most(1, 1);
        if (fails.test(responses, 0.0)) {
            return Optional.empty();
        }
        if (!fails.test(0.0, 0.0)) {
            return Optional.of(new SuccessLine(0, 0));
        }
        // Past so many failures, no responses that can come with them are enough.
        DoublePredicate tooMany = u -> fails.test(Math.max(0, Math.min(responses, patients - u)), u);
        double reach = edge(borrower.most(0, 1), 0, tooMany);
        double intercept = edge(0, responses, v -> fails.test(v, 0.0));
        double slope =
                reach == 0 ? 0 : Math.max(0, edge(intercept, responses, v -> fails.test(v, reach)) - intercept) / reach;
        // The tail rises with v and falls with u, so one corner of each step shows that all below the line fails.
        double step = reach / STEPS;
        double lowering = slope * step / 4 + 1e-7;
        for (int k = 0; k < STEPS && intercept > 0; ) {
            if (fails.test(intercept + slope * (k + 1) * step, k * step)) {
                k++;
            } else {
                intercept -= lowering;
                lowering *= 1.25;
            }
        }
        return Optional.of(new SuccessLine(Math.max(0, intercept), slope));
    }

    /** Moves from the first point towards the second, and only to points at which the test holds. */
    private static double edge(double from, double towards, DoublePredicate holds) {
        double inside = from;
        double outside = towards;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (inside + outside) / 2;
            if (holds.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
