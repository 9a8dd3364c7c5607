/** Users' files as bytes and as text, however they were saved. */
@NullMarked
package dev.basketry.data.input;

import org.jspecify.annotations.NullMarked;
