/** A trial's counts, with how they were read. */
@NullMarked
package dev.basketry.data.result;

import org.jspecify.annotations.NullMarked;
