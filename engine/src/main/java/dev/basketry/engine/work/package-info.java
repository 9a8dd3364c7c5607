/** Work in fixed chunks, so that results do not depend on where or when each chunk is computed. */
package dev.basketry.engine.work;
