package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.Posterior;
import dev.basketry.core.math.Partitions;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The second step of BCHM: a hierarchical fit for each row of the similarity matrix. Equal rows share one. */
record ClusterAnalysis(Clustering clustering) implements HierarchicalModel.Analysis {
    /** A member this similar, in hundredths, or less is left out of the row's fit. */
    private static final int LEFT_OUT = 1;

    private static final double SECONDS_PER_PARTITION_STEP = 2e-9;

    @Override
    public Fit fit(List<Member> members, Inference inference, RandomGenerator random) {
        int[][] similarities = clustering.similarities(members);
        Fit[] fits = new Fit[members.size()];
        int[] places = new int[members.size()];
        for (int i = 0; i < fits.length; i++) {
            List<Member> lenders = new ArrayList<>(fits.length);
            for (int j = 0; j < fits.length; j++) {
                if (j == i) {
                    places[i] = lenders.size();
                }
                if (similarities[i][j] > LEFT_OUT) {
                    lenders.add(members.get(j).withSimilarity(similarities[i][j]));
                }
            }
            int twin = 0;
            while (!Arrays.equals(similarities[twin], similarities[i])) {
                twin++;
            }
            fits[i] = twin < i ? fits[twin] : inference.fit(lenders, random);
        }
        return new Fit() {
            @Override
            public Posterior posterior(int member) {
                return fits[member].posterior(places[member]);
            }

            @Override
            public Optional<Diagnostics> diagnostics(int member) {
                return fits[member].diagnostics(places[member]);
            }
        };
    }

    @Override
    public double seconds(int baskets, Inference inference) {
        return 1.5 * inference.seconds() + SECONDS_PER_PARTITION_STEP * Math.pow(3, baskets);
    }

    @Override
    public int maxBaskets() {
        return Partitions.MAX_ITEMS;
    }
}
