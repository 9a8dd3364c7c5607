/** Writers. They only format: every number comes from the engine. */
package dev.basketry.runner.output;
