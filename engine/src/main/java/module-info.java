import org.jspecify.annotations.NullMarked;

/** Operating characteristics, calibration and searches, for any method and any design. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"})
module dev.basketry.engine {
    requires transitive dev.basketry.core;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;

    exports dev.basketry.engine;
    exports dev.basketry.engine.analysis;
    exports dev.basketry.engine.result;
    exports dev.basketry.engine.study;
    exports dev.basketry.engine.work;
}
