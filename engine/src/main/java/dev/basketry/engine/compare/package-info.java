/** A study's methods head to head, each beside the power without borrowing and the most that any rule could have. */
@NullMarked
package dev.basketry.engine.compare;

import org.jspecify.annotations.NullMarked;
