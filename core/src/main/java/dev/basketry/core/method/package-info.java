/** The {@link dev.basketry.core.method.BorrowingMethod} SPI: from the counts of a trial to posteriors. */
package dev.basketry.core.method;
