/** The work folder of {@code --work}: finished chunks on disk, so that a run can go on after a crash. */
package dev.basketry.runner.work;
