/** The {@link dev.basketry.core.design.Design} SPI: how many patients a basket enrols, and when it stops. */
package dev.basketry.core.design;
