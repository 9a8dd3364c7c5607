package dev.basketry.engine.study;

import dev.basketry.core.design.InterimRule;

/** A rule that changes some decisions of another, from the basket's own counts alone, and so keeps its promises. */
interface AmendedRule extends InterimRule {
    InterimRule rule();

    @Override
    default boolean orderMatters() {
        return rule().orderMatters();
    }

    @Override
    default boolean readsOtherBaskets() {
        return rule().readsOtherBaskets();
    }
}
