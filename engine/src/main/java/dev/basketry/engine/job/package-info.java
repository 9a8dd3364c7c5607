/** Takes methods through their two passes: the calibration of their cutoffs, and their evaluation at those. */
@NullMarked
package dev.basketry.engine.job;

import org.jspecify.annotations.NullMarked;
