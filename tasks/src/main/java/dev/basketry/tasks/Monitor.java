package dev.basketry.tasks;

import dev.basketry.core.Warning;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Follows a run, and may cancel it. It is called only on the thread that asked for the run. */
public interface Monitor {
    /** Hears nothing, and never cancels. */
    Monitor NONE = new Monitor() {};

    /**
     * Called a few times a second while work goes on. That a run is finished shows only in its returning.
     *
     * @param stage what is being done, such as "calibration"
     * @param share how much of that stage is done, from 0 to below 1
     * @param left about how long the run has to go, once that can be told
     */
    default void progress(String stage, double share, Optional<Duration> left) {}

    /** Advice that is worth reading before a long run ends. */
    default void notice(String message) {}

    /** The same advice as a value, with any edit that would follow it. By default, its text is passed on. */
    default void notice(Warning advice) {
        notice(advice.toString());
    }

    /** The finding so far: the methods of a comparison that have figures. More trials may still refine simulated ones. */
    default void partial(Finding soFar) {}

    /** Asked many times a second. Once true, the work stops, and the run throws {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
