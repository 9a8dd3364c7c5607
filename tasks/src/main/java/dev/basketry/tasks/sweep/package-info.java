/** The task {@code sweep}. */
package dev.basketry.tasks.sweep;
