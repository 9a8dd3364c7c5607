/** Lays each kind of result out as tables, JSON and CSV. */
package dev.basketry.runner.view;
