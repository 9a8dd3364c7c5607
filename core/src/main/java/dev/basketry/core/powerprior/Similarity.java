package dev.basketry.core.powerprior;

/**
 * How alike two baskets are, from their own data alone. Values are tabulated, and equal similarities share one table
 * across a run: make it a record of its parameters, or a lambda that captures nothing.
 */
@FunctionalInterface
public interface Similarity {
    /** The share of the lender's data that the borrower takes, in [0, 1]. It need not be symmetric. */
    double between(BasketData borrower, BasketData lender);
}
