package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Status;

/** Each basket's counts and status at one moment, real or imagined. It belongs to one thread. */
final class TrialState {
    private final int[] patients;
    private final int[] responses;
    private final Status[] statuses;

    TrialState(int baskets) {
        this(new int[baskets], new int[baskets], new Status[baskets]);
    }

    private TrialState(int[] patients, int[] responses, Status[] statuses) {
        this.patients = patients;
        this.responses = responses;
        this.statuses = statuses;
    }

    TrialState copy() {
        return new TrialState(patients.clone(), responses.clone(), statuses.clone());
    }

    int patients(int basket) {
        return patients[basket];
    }

    int responses(int basket) {
        return responses[basket];
    }

    Status status(int basket) {
        return statuses[basket];
    }

    void enrol(int basket, int morePatients, int moreResponses) {
        patients[basket] += morePatients;
        responses[basket] += moreResponses;
    }

    void setStatus(int basket, Status status) {
        statuses[basket] = status;
    }

    /** The counts, in which stopped baskets may be shown as empty. */
    Counts counts(boolean withStopped) {
        int[] n = patients.clone();
        int[] y = responses.clone();
        for (int i = 0; i < n.length; i++) {
            if (!withStopped && statuses[i].isStopped()) {
                n[i] = 0;
                y[i] = 0;
            }
        }
        return Counts.of(n, y);
    }
}
