/** The providers that average over which baskets are active: Simon's design, RoBoT and MUCE. */
package dev.basketry.methods.averaging.activity;
