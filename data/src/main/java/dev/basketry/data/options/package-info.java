/** What the user says about a data file, and the parts that its columns can play. */
@NullMarked
package dev.basketry.data.options;

import org.jspecify.annotations.NullMarked;
