package dev.basketry.engine.run;

import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.work.Progress;

/** Hears more of a run than {@link Progress} does, on the thread that called the engine. */
public interface Observer {
    /**
     * A stage has done this share of its work, which is 1 only once all of it is done.
     *
     * @param later the work that is known to follow the stage, as a multiple of the stage's own
     */
    void advanced(String stage, double share, double later);

    /** Advice that is worth reading before a long run ends. */
    void notice(String message);

    /** One method's figures are final, though the run goes on. */
    default void finished(MethodResult result) {}

    /** This observer, told of every stage as one of the equal parts of a step that has this name. */
    default Observer during(String step, int part, int parts) {
        Observer whole = this;
        return new Observer() {
            @Override
            public void advanced(String stage, double share, double later) {
                whole.advanced(step, (part + share) / parts, 0);
            }

            @Override
            public void notice(String message) {
                whole.notice(message);
            }
        };
    }

    /** Passes on what a {@link Progress} can hear. */
    static Observer of(Progress progress) {
        return new Observer() {
            @Override
            public void advanced(String stage, double share, double later) {
                progress.advanced(stage, share);
            }

            @Override
            public void notice(String message) {
                progress.notice(message);
            }
        };
    }
}
