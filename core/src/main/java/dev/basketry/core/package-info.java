/** The words that every module shares: baskets, counts, posteriors, and problems with input. */
package dev.basketry.core;
