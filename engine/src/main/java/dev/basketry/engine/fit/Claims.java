package dev.basketry.engine.fit;

import dev.basketry.core.Warning;
import java.util.List;

/**
 * What the engine relies on for one method in one study: the claims of its model and of the design's rule, less those
 * that failed when they were tried.
 *
 * @param sampled whether the same data can give different fits
 * @param orderMatters whether baskets that are alike must still be kept apart
 * @param independent whether no basket affects another, at the looks or at the end
 * @param warnings a sentence for each claim that was set aside
 */
public record Claims(boolean sampled, boolean orderMatters, boolean independent, List<Warning> warnings) {}
