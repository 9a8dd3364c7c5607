package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.math.Partitions;
import dev.basketry.methods.mcmc.model.Member;
import java.util.List;

/**
 * The first step of BCHM. Within a cluster, r<sub>i</sub> ~ N(m, dataVariance / n<sub>i</sub>) and m ~ N(clusterMean,
 * clusterVariance). Each cluster c adds the factor (concentration / mean size) (|c| - 1)! to a partition's prior.
 */
record Clustering(
        double concentration, double clusterMean, double clusterVariance, double dataVariance, double minSimilarity) {
    /** Rounds a probability that is half a hundredth in exact arithmetic the same way, whatever its last bits. */
    private static final double NUDGE = 1e-9;

    /** The probability that each two members share a cluster, raised to the least similarity, in whole hundredths. */
    int[][] similarities(List<Member> members) {
        Partitions partitions = Partitions.of(logWeights(members));
        int count = members.size();
        double[][] together = new double[count][count];
        for (int cluster = 1; cluster < 1 << count; cluster++) {
            double probability = Integer.bitCount(cluster) > 1 ? partitions.probability(cluster) : 0;
            for (int rows = cluster; rows != 0 && probability > 0; rows &= rows - 1) {
                for (int columns = rows & (rows - 1); columns != 0; columns &= columns - 1) {
                    together[Integer.numberOfTrailingZeros(rows)][Integer.numberOfTrailingZeros(columns)] +=
                            probability;
                }
            }
        }
        int[][] similarities = new int[count][count];
        for (int i = 0; i < count; i++) {
            similarities[i][i] = Member.FULL;
            for (int j = i + 1; j < count; j++) {
                similarities[i][j] = (int) Math.round(Member.FULL * Math.max(together[i][j], minSimilarity) + NUDGE);
                similarities[j][i] = similarities[i][j];
            }
        }
        return similarities;
    }

    /** Each cluster's prior factor times its marginal likelihood, less what all partitions share. */
    private double[] logWeights(List<Member> members) {
        int clusters = 1 << members.size();
        double[] logPrior = new double[members.size() + 1];
        double totalPatients = 0;
        for (Member member : members) {
            totalPatients += member.patients();
        }
        logPrior[1] = Math.log(concentration) - Math.log(totalPatients / members.size());
        for (int size = 2; size < logPrior.length; size++) {
            logPrior[size] = logPrior[size - 1] + Math.log(size - 1.0);
        }
        // Welford's update, from the cluster without its first member: plain sums of squares would cancel.
        double[] patients = new double[clusters];
        double[] rate = new double[clusters];
        double[] squares = new double[clusters];
        double[] logWeights = new double[clusters];
        for (int cluster = 1; cluster < clusters; cluster++) {
            Member first = members.get(Integer.numberOfTrailingZeros(cluster));
            int rest = cluster & (cluster - 1);
            double gap = (double) first.responses() / first.patients() - rate[rest];
            patients[cluster] = patients[rest] + first.patients();
            double share = first.patients() / patients[cluster];
            rate[cluster] = rate[rest] + share * gap;
            squares[cluster] = squares[rest] + share * patients[rest] * gap * gap;
            double noise = dataVariance / patients[cluster];
            double distance = rate[cluster] - clusterMean;
            logWeights[cluster] = logPrior[Integer.bitCount(cluster)]
                    - 0.5
                            * (squares[cluster] / dataVariance
                                    + Math.log(1 + clusterVariance / noise)
                                    + distance * distance / (clusterVariance + noise));
        }
        return logWeights;
    }
}
