/** The keys of a study file, each declared once, and the echo that writes a study back in them. */
package dev.basketry.tasks.study.schema;
