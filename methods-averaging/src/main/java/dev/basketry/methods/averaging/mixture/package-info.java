/** A prior that is a mixture of Betas. It uses only the exported API, as any plug-in must. */
package dev.basketry.methods.averaging.mixture;
