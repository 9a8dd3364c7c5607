package dev.basketry.core.method;

import dev.basketry.core.Counts;

/** The weights w<sub>ij</sub> of one fit, each in [0, 1]. Row i borrows from column j, and the diagonal is 1. */
@FunctionalInterface
public interface WeightMatrix {
    /** The share of the lender's data that the borrower uses. */
    double weight(int borrower, int lender);

    /** The sum of w<sub>ij</sub> n<sub>j</sub> over the other baskets j. */
    default double patientsBorrowed(int borrower, Counts data) {
        double patients = 0;
        for (int lender = 0; lender < data.baskets(); lender++) {
            if (lender != borrower) {
                patients += weight(borrower, lender) * data.patients(lender);
            }
        }
        return patients;
    }
}
