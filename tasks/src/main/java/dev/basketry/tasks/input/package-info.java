/** Reads the files of a request, and says what a report keeps of them. */
@NullMarked
package dev.basketry.tasks.input;

import org.jspecify.annotations.NullMarked;
