/** What the models of this module have in common. */
package dev.basketry.methods.averaging.model;
