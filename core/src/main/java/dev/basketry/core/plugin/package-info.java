/** What methods and designs have in common: declared parameters, checked arguments, and their context. */
package dev.basketry.core.plugin;
