package dev.basketry.engine.work;

/**
 * What a computation would take.
 *
 * @param seconds roughly how long it takes on one core, from counts and stated costs, less what the store holds
 * @param exact whether its operating characteristics will be free of simulation
 */
public record Workload(double seconds, boolean exact) {
    /** No work. */
    public static final Workload NONE = new Workload(0, true);

    /** This work, and so many seconds of other work that says nothing of its precision. */
    public Workload plus(double moreSeconds) {
        return new Workload(seconds + moreSeconds, exact);
    }

    /** Both pieces of work. */
    public Workload plus(Workload other) {
        return new Workload(seconds + other.seconds, exact && other.exact);
    }
}
