/** A study: baskets, a design, scenarios, and the methods to compare. */
package dev.basketry.engine.study;
