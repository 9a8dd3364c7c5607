package dev.basketry.engine.analysis;

import java.util.Locale;

/** What a sponsor does with a basket that has ended. */
public enum GoNoGo {
    /** It is promising. */
    GO,
    /** It is not promising, but its target rate is not ruled out. */
    CONSIDER,
    /** It stopped for futility, or its target rate is unlikely. */
    NO_GO;

    /** As results spell it: "go", "consider" or "no-go". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
