/** One method in one study: its outcomes are fitted, tallied, and turned into cutoffs and operating characteristics. */
package dev.basketry.engine.job;
