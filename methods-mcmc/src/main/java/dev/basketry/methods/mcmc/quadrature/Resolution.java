package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.methods.mcmc.model.Member;
import java.util.List;

/**
 * The data sets that a grid must resolve. Counts are rounded up, so that many data sets share one grid and its tables, yet
 * the grid depends on nothing but the data in hand.
 *
 * @param baskets at least the number of members
 * @param patients at least the size of each
 * @param lowestOffset the least of their offsets
 * @param highestOffset the greatest
 */
record Resolution(int baskets, int patients, double lowestOffset, double highestOffset) {
    /** For these members, among at least so many. */
    static Resolution of(List<Member> members, int among, double lowestOffset, double highestOffset) {
        int baskets = 5;
        while (baskets < among) {
            baskets += baskets / 2;
        }
        int patients = 30;
        for (Member member : members) {
            while (patients < member.patients()) {
                patients *= 2;
            }
        }
        return new Resolution(baskets, patients, lowestOffset, highestOffset);
    }

    double totalPatients() {
        return (double) baskets * patients;
    }

    /** The mu in the middle of those that give some member a rate of one half. */
    double middle() {
        return -(lowestOffset + highestOffset) / 2;
    }

    /** Half the range of those mus. */
    double halfRange() {
        return (highestOffset - lowestOffset) / 2;
    }

    /** How far from log-odds 0 the pooled likelihood can peak or bend. */
    double bendsWithin() {
        return Math.log(totalPatients()) + 1;
    }
}
