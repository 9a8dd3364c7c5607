package dev.basketry.core.design;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Plugin;

/** A way to run a trial. Provide it as a service, with a public constructor of no arguments. */
public interface Design extends Plugin {
    /**
     * The sizes and looks of one study, with its boundaries or its rule.
     *
     * @throws InvalidInputException if no such plan exists
     */
    Plan plan(Context context);
}
