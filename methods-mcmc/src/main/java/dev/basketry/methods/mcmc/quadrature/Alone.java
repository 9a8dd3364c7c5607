package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Normal;
import org.jspecify.annotations.Nullable;

/** A member under its own prior. The evidence is a share of the highest likelihood, as in a {@link Table}. */
record Alone(Member member, Conditional posterior, double evidence, double q) {

    static Alone of(Member member, Memo memo) {
        return memo.get(new Key(member));
    }

    double answer(Question question) {
        return question.isMean() ? posterior.meanRate() : posterior.above(question.threshold(member));
    }

    private record Key(Member member) implements Memo.Key<Alone> {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && member.equals(that.member);
        }

        @Override
        public int hashCode() {
            return member.hashCode()
                    + Double.hashCode(member.basketPrior().alone().mean()
                            + member.basketPrior().alone().sd());
        }

        @Override
        public Alone compute() {
            Normal prior = member.basketPrior().alone();
            Conditional posterior = new Conditional(member, prior.mean(), prior.sd());
            return new Alone(
                    member,
                    posterior,
                    Math.exp(posterior.logEvidence() - member.highestLogLikelihood()),
                    posterior.above(new Question(member.basketPrior().nullRate()).threshold(member)));
        }

        @Override
        public long bytes(Alone value) {
            return 192;
        }
    }
}
