package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.Posterior;
import dev.basketry.core.kernel.Bracketed;
import dev.basketry.core.method.Fit;
import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fit when members may belong to several populations or to none: an average over the sets that each could hold. */
final class MixtureFit implements Fit {
    /** Up to here, answers are kept set by set and shared between data sets. Beyond, there are too many sets to ask. */
    private static final int MOST_ASKED_BY_SET = 7;

    private static final double NEGLIGIBLE = 1e-11;

    private final List<Member> members;
    private final int populations;
    private final Groups groups;
    private final Memo memo;
    private final Alone[] alone;
    private final SetSums sums;
    private final Map<Integer, NodeWeights[]> weightsBySet = new HashMap<>();
    private final List<Map<Grid.Key, NodeWeights>> weightsByMember = new ArrayList<>();

    MixtureFit(Hierarchy hierarchy, List<Member> members, Groups groups, Memo memo, SetCache cache) {
        this.members = members;
        this.groups = groups;
        this.memo = memo;
        populations = hierarchy.populations().size();
        alone = new Alone[members.size()];
        double[] single = new double[members.size()];
        double[] aloneQ = new double[members.size()];
        for (int i = 0; i < alone.length; i++) {
            alone[i] = Alone.of(members.get(i), memo);
            single[i] = hierarchy.aloneWeight() * alone[i].evidence();
            aloneQ[i] = alone[i].q();
        }
        sums = new SetSums(hierarchy, members, groups, cache, single, aloneQ);
    }

    @Override
    public Posterior posterior(int member) {
        return new MemberPosterior(member);
    }

    private final class MemberPosterior implements Posterior, Bracketed {
        private final int member;

        MemberPosterior(int member) {
            this.member = member;
        }

        private Posterior inFull() {
            return Question.posterior(
                    question -> question.isNullRateOf(members.get(member)) ? sums.q(member) : answer(member, question));
        }

        @Override
        public double survival(double rate) {
            return inFull().survival(rate);
        }

        @Override
        public double mean() {
            return inFull().mean();
        }

        @Override
        public double lowestQ() {
            return sums.bound(member, 0);
        }

        @Override
        public double highestQ() {
            return sums.bound(member, 1);
        }
    }

    private double answer(int member, Question question) {
        return sums.assignments().alone(member) * alone[member].answer(question)
                + (members.size() <= MOST_ASKED_BY_SET ? askSets(member, question) : askNodes(member, question));
    }

    private double askSets(int member, Question question) {
        double sum = 0;
        for (int set = 1 << member; set < sets(); set = (set + 1) | 1 << member) {
            int[] group = group(set);
            int mask = set;
            double[] answers = groups.answers(
                    group,
                    member,
                    question,
                    () -> weightsBySet.computeIfAbsent(mask, absent -> groups.nodeWeights(group)));
            for (int c = 0; c < populations; c++) {
                sum += sums.assignments().together(c, set) * answers[c];
            }
        }
        return sum;
    }

    private double askNodes(int member, Question question) {
        if (weightsByMember.isEmpty()) {
            poolNodeWeights();
        }
        double sum = 0;
        for (NodeWeights weights : weightsByMember.get(member).values()) {
            sum += weights.answer(members.get(member), question, memo);
        }
        return sum;
    }

    /** Adds up, for each member, the node weights of all the sets that hold it. */
    private void poolNodeWeights() {
        members.forEach(member -> weightsByMember.add(new LinkedHashMap<>()));
        for (int set = 1; set < sets(); set++) {
            for (int c = 0; c < populations; c++) {
                double probability = sums.assignments().together(c, set);
                if (probability > NEGLIGIBLE) {
                    NodeWeights weights = groups.integral(c, group(set)).nodeWeights();
                    for (int member : group(set)) {
                        weightsByMember
                                .get(member)
                                .computeIfAbsent(weights.grid().key(), key -> new NodeWeights(weights.grid()))
                                .add(weights, probability);
                    }
                }
            }
        }
    }

    private int sets() {
        return 1 << members.size();
    }

    /** The places of a set's members. */
    static int[] group(int set) {
        int[] group = new int[Integer.bitCount(set)];
        int left = set;
        for (int j = 0; j < group.length; j++) {
            group[j] = Integer.numberOfTrailingZeros(left);
            left &= left - 1;
        }
        return group;
    }
}
