/** The commands and their options, wired by Guice. A command reads input, calls the engine, and picks a view. */
package dev.basketry.runner.cli;
