package dev.basketry.core.design;

/** What happens to a basket at a look. */
public enum Decision {
    /** Enrolment goes on. */
    CONTINUE(Status.OPEN),
    /** The basket stops, and is not promising. */
    STOP_FOR_FUTILITY(Status.FUTILE),
    /** The basket stops, and is promising. */
    STOP_FOR_EFFICACY(Status.EFFECTIVE);

    private final Status status;

    Decision(Status status) {
        this.status = status;
    }

    /** Where the basket stands afterwards. */
    public Status status() {
        return status;
    }
}
