package dev.basketry.methods.localpp.provider;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.core.powerprior.PowerFormulas;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.core.powerprior.Weights;
import java.util.List;
import java.util.Map;

/** w<sub>ij</sub> is looked up by both baskets' counts, so that a similarity from any language gets exact results. */
public final class Tabulated implements BorrowingMethod {
    static final Parameter<List<List<Number>>> SIMILARITIES = Parameter.rows(
            "similarities",
            "A basket with y responses in n patients gives the weight s, from 0 to 1, to one with other_y in other_n.",
            List.of(
                    count("n", "The borrower's patients.", 1),
                    count("y", "The borrower's responses.", 0),
                    count("other_n", "The lender's patients.", 1),
                    count("other_y", "The lender's responses.", 0),
                    Parameter.number("s", "The similarity.").atLeast(0).atMost(1)));
    private static final Descriptor DESCRIPTOR = Descriptor.of("pp-table", "Power prior, tabulated similarity")
            .describedAs(
                    "A power prior in which the weight of another basket's data is looked up in a table, by the patients and responses of both baskets.")
            .with(SIMILARITIES);

    private static Parameter<Integer> count(String name, String help, int least) {
        return Parameter.integer(name, help).atLeast(least).atMost(Counts.MAX_PATIENTS);
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        return PowerPrior.of(context, new Complete(SimilarityTable.of(context)));
    }

    @Override
    public Formulas formulas(Context context) {
        return lookUp("s_{ij}");
    }

    private static Formulas lookUp(String symbol) {
        return Formulas.NONE
                .then(
                        "The similarity $" + symbol
                                + "$ of basket $j$ to basket $i$ is the last entry of the row of $T$ that starts with $(n_i, y_i, n_j, y_j)$.")
                .where("T", "the similarities", SIMILARITIES);
    }

    /** Refuses a weight that the table lacks. It stands outside the local rule, which needs none across a gap of delta. */
    private record Complete(Weights weights) implements Weights {
        @Override
        public double[] row(Counts data, int i) {
            double[] row = weights.row(data, i);
            for (int j = 0; j < row.length; j++) {
                if (Double.isNaN(row[j])) {
                    throw new InvalidInputException(Problem.at(
                                    SIMILARITIES.name(),
                                    "it has no row for n = " + data.patients(i) + ", y = " + data.responses(i)
                                            + ", other_n = " + data.patients(j) + ", other_y = " + data.responses(j),
                                    "Give a row for every pair of counts that two baskets can have, in both orders.")
                            .coded("missing_row", Map.of("n", data.patients(i), "other_n", data.patients(j))));
                }
            }
            return row;
        }

        @Override
        public boolean borrows() {
            return weights.borrows();
        }
    }

    /** The three-component rule on this similarity. */
    public static final class Local implements BorrowingMethod {
        @Override
        public Descriptor descriptor() {
            return LocalWeights.descriptor("table", "tabulated similarity", DESCRIPTOR);
        }

        @Override
        public Model configure(Context context) {
            return PowerPrior.of(context, new Complete(LocalWeights.of(context, SimilarityTable.of(context))));
        }

        /** The local rule is hidden within {@link Complete}, so here it is part of the similarity. */
        @Override
        public Formulas formulas(Context context) {
            return lookUp("t_{ij}").and(PowerFormulas.local("s_{ij}", "t_{ij}"));
        }
    }
}
