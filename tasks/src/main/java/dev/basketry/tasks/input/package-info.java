/** Users' files as bytes and as text, however they were saved, and what makes that text safe to show. */
package dev.basketry.tasks.input;
