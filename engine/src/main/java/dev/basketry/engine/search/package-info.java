/** Searches over a method's parameters and over the sample size. Each is one large comparison. */
package dev.basketry.engine.search;
