import org.jspecify.annotations.NullMarked;

/** The vocabulary of basket trials, the two plug-in interfaces, and the maths that plug-ins share. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"})
module dev.basketry.core {
    requires static transitive org.jspecify;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;

    exports dev.basketry.core;
    exports dev.basketry.core.design;
    exports dev.basketry.core.math;
    exports dev.basketry.core.method;
    exports dev.basketry.core.plugin;
    exports dev.basketry.core.powerprior;
    exports dev.basketry.core.kernel to
            dev.basketry.engine,
            dev.basketry.methods.mcmc;
    exports dev.basketry.core.notation to
            dev.basketry.report,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.core.sampling to
            dev.basketry.methods.averaging,
            dev.basketry.methods.mcmc;
}
