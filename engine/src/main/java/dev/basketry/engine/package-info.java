/** The {@link dev.basketry.engine.Engine}, which turns a study into results. */
package dev.basketry.engine;
