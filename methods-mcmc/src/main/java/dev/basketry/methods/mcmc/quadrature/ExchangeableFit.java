package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.methods.mcmc.model.Member;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fit when all members belong to one population. */
final class ExchangeableFit implements Fit {
    private final List<Member> members;
    private final Groups groups;
    private final int[] everyone;
    private final double[] summary;
    private NodeWeights @Nullable [] weights;

    ExchangeableFit(List<Member> members, Groups groups) {
        this.members = members;
        this.groups = groups;
        everyone = new int[members.size()];
        Arrays.setAll(everyone, i -> i);
        summary = groups.summary(everyone);
    }

    @Override
    public Posterior posterior(int member) {
        return Question.posterior(question -> question.isNullRateOf(members.get(member))
                ? summary[1 + member]
                : groups.answers(everyone, member, question, this::nodeWeights)[0]);
    }

    private NodeWeights[] nodeWeights() {
        if (weights == null) {
            weights = groups.nodeWeights(everyone);
        }
        return weights;
    }
}
