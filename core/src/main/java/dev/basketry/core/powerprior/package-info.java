/** The power prior and the three-component rule. A plug-in built on them supplies weights and nothing else. */
package dev.basketry.core.powerprior;
