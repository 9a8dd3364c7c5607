package dev.basketry.core.method;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Plugin;

/**
 * A way to share information between baskets. Provide it as a service, with a public constructor of no arguments.
 *
 * <p><b>Threads.</b> One instance serves every study of a process, from any thread and from several at once, so it keeps
 * no state. Work that models share goes in the context's {@link dev.basketry.core.plugin.Memo}.
 */
public interface BorrowingMethod extends Plugin {
    /**
     * The model for one study. Keep this cheap, and leave tables to the first fit: it is called to check a study, and
     * once for each point of a tuning grid.
     *
     * @throws InvalidInputException if the method cannot take this study
     */
    Model configure(Context context);

    /**
     * The model as a protocol states it, under this study's settings. If the model is a {@code PowerPrior}, define only its
     * similarity s<sub>ij</sub>: the steps from there to the posterior are added. It is asked only of a study that {@link
     * #configure} takes.
     */
    default Formulas formulas(Context context) {
        return Formulas.NONE;
    }
}
