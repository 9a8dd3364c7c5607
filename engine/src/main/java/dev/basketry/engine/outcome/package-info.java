/** Where weighted outcomes come from: enumeration or simulation. Nothing here knows of cutoffs or error rates. */
package dev.basketry.engine.outcome;
