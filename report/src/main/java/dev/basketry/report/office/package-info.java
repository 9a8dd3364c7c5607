/** Word and Excel files, written with Apache POI. It is not loaded until such a file is asked for. */
@NullMarked
package dev.basketry.report.office;

import org.jspecify.annotations.NullMarked;
