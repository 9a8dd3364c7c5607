/** The providers that average over which baskets pool their data: MEM, local-MEM and BMA. */
package dev.basketry.methods.averaging.pooling;
