package dev.basketry.engine.work;

/** Lets a host keep chunks, or have them computed elsewhere. The engine still merges them, in order. */
@FunctionalInterface
public interface Scheduler {
    /** Computes every chunk here, and keeps none. */
    Scheduler LOCAL = stage -> stage;

    /** The stage that the engine should run in place of this one: the same chunks, perhaps read from a store. */
    Stage schedule(Stage stage);
}
