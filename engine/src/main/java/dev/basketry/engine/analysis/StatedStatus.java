package dev.basketry.engine.analysis;

import dev.basketry.core.design.Status;

/** What the data say of where a basket stands. */
public enum StatedStatus {
    /** Still enrolling, or waiting for responses. */
    OPEN(Status.OPEN),
    /** Closed, at whatever size. */
    COMPLETE(Status.COMPLETE),
    /** Stopped, with no reason given. The counts and the design must show futility or toxicity. */
    STOPPED(Status.FUTILE),
    /** Stopped for futility. */
    FUTILE(Status.FUTILE),
    /** Stopped for efficacy. */
    EFFECTIVE(Status.EFFECTIVE),
    /** Stopped for toxicity. */
    TOXIC(Status.TOXIC);

    private final Status status;

    StatedStatus(Status status) {
        this.status = status;
    }

    /** The status that it stands for, unless the design contradicts it. */
    public Status status() {
        return status;
    }
}
