package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Population;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mixture's q, from the evidence of each set of members under each population. The smaller sets recur in other data
 * sets. The set of all members is new each time and seldom weighs much, so it is integrated only if bounds will not do.
 */
final class SetSums {
    private static final double LEAST_EVIDENCE = 1e-250;

    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Average(Assignments assignments, double[] q) {}

    private final List<Population> populations;
    private final Groups groups;
    private final double[] single;
    private final double[] aloneQ;
    private final int all;
    private final double[][]
            joint; // by population and set: the prior probability that the set belongs there, times its evidence
    private final double[] summaries; // for each set and population in turn: the joint, then each member's q
    private @Nullable Average partial;
    private @Nullable Average whole;

    /** {@code single} is the prior probability that a member stands alone, times its evidence then. */
    SetSums(
            Hierarchy hierarchy,
            List<Member> members,
            Groups groups,
            SetCache cache,
            double[] single,
            double[] aloneQ) {
        populations = hierarchy.populations();
        this.groups = groups;
        this.single = single;
        this.aloneQ = aloneQ;
        all = (1 << members.size()) - 1;
        joint = new double[populations.size()][all + 1];
        summaries = new double[populations.size() * (all + members.size() * (all + 1) / 2)];
        for (double[] ofPopulation : joint) {
            ofPopulation[0] = 1;
        }
        int[] ids = new int[members.size()];
        boolean numbered = true;
        for (int i = 0; i < ids.length; i++) {
            ids[i] = cache.id(members.get(i));
            numbered &= ids[i] > 0;
        }
        long[] keys = new long[all + 1];
        for (int set = 1, at = 0; set < all; at += width(set++)) {
            int size = Integer.bitCount(set);
            keys[set] = keys[set & (set - 1)] << SetCache.ID_BITS | ids[Integer.numberOfTrailingZeros(set)];
            if (!numbered || !groups.recur(size)) {
                summarize(set, at);
            } else if (!cache.read(keys[set], size, summaries, at, width(set))) {
                summarize(set, at);
                cache.write(keys[set], size, summaries, at, width(set));
            }
            copyJoint(set, at);
        }
        double allAlone = 1;
        for (double evidence : single) {
            allAlone *= evidence;
        }
        if (allAlone <= LEAST_EVIDENCE) {
            whole(); // such data may be refused, and that should not wait for a question
        }
    }

    private int width(int set) {
        return joint.length * (1 + Integer.bitCount(set));
    }

    private void summarize(int set, int first) {
        int[] group = MixtureFit.group(set);
        for (int c = 0, at = first; c < joint.length; c++) {
            Integral integral = groups.integral(c, group);
            summaries[at++] =
                    Math.exp(group.length * Math.log(populations.get(c).weight()) + integral.logEvidence());
            for (int j = 0; j < group.length; j++) {
                summaries[at++] = integral.q(j);
            }
        }
    }

    private void copyJoint(int set, int first) {
        for (int c = 0; c < joint.length; c++) {
            joint[c][set] = summaries[first + c * (1 + Integer.bitCount(set))];
        }
    }

    Assignments assignments() {
        return whole().assignments();
    }

    double q(int member) {
        return whole().q()[member];
    }

    /** A member's q if the set of all had as much evidence as it can, and gave the member this q. */
    double bound(int member, double ifAllTogether) {
        if (whole != null) {
            return whole.q()[member];
        }
        if (partial == null) {
            partial = average();
        }
        // No likelihood exceeds 1 on the tables' scale, so a further member can only lower a set's evidence.
        double most = 0;
        for (int c = 0; c < joint.length; c++) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < single.length; i++) {
                least = Math.min(least, joint[c][all ^ 1 << i]);
            }
            most += populations.get(c).weight() * least;
        }
        double rest = partial.assignments().evidence();
        return rest > LEAST_EVIDENCE ? (rest * partial.q()[member] + most * ifAllTogether) / (rest + most) : Double.NaN;
    }

    private Average whole() {
        if (whole == null) {
            summarize(all, summaries.length - width(all));
            copyJoint(all, summaries.length - width(all));
            Average found = average();
            if (!(found.assignments().evidence() > LEAST_EVIDENCE)) {
                throw Quadrature.refusal("the data are too far from what the priors allow");
            }
            whole = found;
        }
        return whole;
    }

    private Average average() {
        Assignments assignments = new Assignments(joint, single);
        double[] q = new double[single.length];
        for (int i = 0; i < q.length; i++) {
            q[i] = assignments.alone(i) * aloneQ[i];
        }
        for (int set = 1, at = 0; set <= all; set++) {
            for (int c = 0; c < joint.length; c++) {
                double probability = assignments.together(c, set);
                at++;
                for (int left = set; left != 0; left &= left - 1) {
                    q[Integer.numberOfTrailingZeros(left)] += probability * summaries[at++];
                }
            }
        }
        return new Average(assignments, q);
    }
}
