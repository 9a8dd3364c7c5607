package dev.basketry.methods.mcmc.chain;

import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.sampler.Chain;
import dev.basketry.methods.mcmc.sampler.Move;
import dev.basketry.methods.mcmc.sampler.Moves;
import java.util.List;
import java.util.SplittableRandom;

/** A chain over the thetas, their labels, and each population's mu and sigma. It records the response rates. */
final class HierarchyChain implements Chain {
    private final Theta[] thetas;
    private final Theta[] gathered;
    private final Hyperparameters[] populations;
    private final int firstLabel;
    private final int labels;
    private final double logAloneWeight;
    private final SplittableRandom random;
    private final Move relabel;
    private final Move jump;
    private final Move swap;
    private boolean jumping;
    private boolean walking = true;

    HierarchyChain(Hierarchy hierarchy, List<Member> members, Moves moves) {
        random = moves.random();
        thetas = new Theta[members.size()];
        gathered = new Theta[members.size()];
        populations = new Hyperparameters[hierarchy.populations().size()];
        firstLabel = hierarchy.aloneWeight() > 0 ? Theta.ALONE : 0;
        labels = populations.length - firstLabel;
        logAloneWeight = Math.log(hierarchy.aloneWeight());
        for (int i = 0; i < thetas.length; i++) {
            thetas[i] = new Theta(members.get(i), moves);
            thetas[i].label = firstLabel + random.nextInt(labels);
        }
        for (int c = 0; c < populations.length; c++) {
            double start = thetas[random.nextInt(thetas.length)].value;
            populations[c] = new Hyperparameters(hierarchy.populations().get(c), start, moves);
        }
        relabel = moves.add("relabel");
        jump = moves.add("jump");
        swap = moves.add("swap");
    }

    @Override
    public void sweep() {
        walking = !walking;
        for (Theta theta : thetas) {
            double sd = sd(theta, theta.label);
            if (walking) {
                theta.walk(mean(theta, theta.label), 1 / (sd * sd));
            } else {
                theta.mirror(mean(theta, theta.label), 1 / (sd * sd));
            }
        }
        if (labels > 1) {
            moveLabels();
        }
        for (int c = 0; c < populations.length; c++) {
            populations[c].update(gathered, gather(c));
        }
    }

    @Override
    public double value(int member) {
        return thetas[member].member.rate(thetas[member].value);
    }

    /** The same chain, which records the first population's mu and then its sigma. */
    Chain ofPopulation() {
        return new Chain() {
            @Override
            public void sweep() {
                HierarchyChain.this.sweep();
            }

            @Override
            public double value(int quantity) {
                return quantity == 0 ? populations[0].mu : populations[0].sigma;
            }
        };
    }

    private void moveLabels() {
        jumping = !jumping;
        for (Theta theta : thetas) {
            int next = firstLabel + another(theta.label - firstLabel, labels);
            if (jumping) {
                jump(theta, next);
            } else if (relabel.accepts(logPrior(theta, next) - logPrior(theta, theta.label))) {
                theta.label = next;
            }
        }
        if (jumping && populations.length > 1) {
            swapPopulations();
        }
    }

    /** Takes theta along, to the same standard score in another component. A narrow one is seldom entered otherwise. */
    private void jump(Theta theta, int next) {
        double score = (theta.value - mean(theta, theta.label)) / sd(theta, theta.label);
        double logRatio = theta.propose(mean(theta, next) + score * sd(theta, next));
        if (jump.accepts(logRatio + logWeight(next) - logWeight(theta.label))) {
            theta.accept();
            theta.label = next;
        }
    }

    /** Two populations trade places, which one member at a time would take long to do. */
    private void swapPopulations() {
        int one = random.nextInt(populations.length);
        int other = another(one, populations.length);
        int more = gather(other) - gather(one);
        if (swap.accepts(populations[one].logRatioOfTaking(populations[other], more)
                + populations[other].logRatioOfTaking(populations[one], -more))) {
            populations[one].swap(populations[other]);
            for (Theta theta : thetas) {
                if (theta.label == one || theta.label == other) {
                    theta.label = one + other - theta.label;
                }
            }
        }
    }

    /** One of the numbers below {@code count}, other than the present one. */
    private int another(int present, int count) {
        int drawn = random.nextInt(count - 1);
        return drawn + (drawn >= present ? 1 : 0);
    }

    private int gather(int label) {
        int count = 0;
        for (Theta theta : thetas) {
            gathered[count] = theta;
            count += theta.label == label ? 1 : 0;
        }
        return count;
    }

    private double logPrior(Theta theta, int label) {
        double score = (theta.value - mean(theta, label)) / sd(theta, label);
        double logSd = label == Theta.ALONE ? theta.logAloneSd : populations[label].logSigma + theta.logLooseness;
        return logWeight(label) - logSd - 0.5 * score * score;
    }

    private double logWeight(int label) {
        return label == Theta.ALONE ? logAloneWeight : populations[label].logWeight;
    }

    private double mean(Theta theta, int label) {
        return label == Theta.ALONE ? theta.member.basketPrior().alone().mean() : populations[label].mu;
    }

    private double sd(Theta theta, int label) {
        return label == Theta.ALONE
                ? theta.member.basketPrior().alone().sd()
                : populations[label].sigma * theta.looseness;
    }
}
