/** What makes users' text safe to show. */
@NullMarked
package dev.basketry.report.text;

import org.jspecify.annotations.NullMarked;
