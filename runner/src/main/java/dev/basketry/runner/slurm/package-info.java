/** Runs a work folder's chunks as Slurm job arrays. Slurm does all the scheduling. */
package dev.basketry.runner.slurm;
