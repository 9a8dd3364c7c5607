import org.jspecify.annotations.NullMarked;

/** The application layer under every front end. It knows methods and designs only as services. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module", "exports"
}) // only our front ends see the data and the report in its signatures
module dev.basketry.tasks {
    requires transitive dev.basketry.engine;
    requires com.google.common;
    requires com.google.guice;
    requires dev.basketry.data;
    requires dev.basketry.report;
    requires jakarta.inject;
    requires org.objectweb.asm;
    requires org.snakeyaml.engine;

    uses dev.basketry.core.design.Design;
    uses dev.basketry.core.method.BorrowingMethod;
    uses dev.basketry.tasks.Workspace.Provider;

    provides dev.basketry.tasks.Workspace.Provider with
            dev.basketry.tasks.workspace.OpenWorkspace.Opener;

    exports dev.basketry.tasks;

    // What our own front ends need besides. None of it is promised to others.
    exports dev.basketry.tasks.catalog to
            dev.basketry.runner,
            dev.basketry.server;
    exports dev.basketry.tasks.figures to
            dev.basketry.runner,
            dev.basketry.server;
    exports dev.basketry.tasks.input to
            dev.basketry.runner,
            dev.basketry.server;
    exports dev.basketry.tasks.output to
            dev.basketry.runner,
            dev.basketry.server;
    exports dev.basketry.tasks.study to
            dev.basketry.runner,
            dev.basketry.server;
    exports dev.basketry.tasks.task to
            dev.basketry.runner,
            dev.basketry.server;
    exports dev.basketry.tasks.workspace to
            dev.basketry.runner,
            dev.basketry.server;

    // Guice builds the tasks.
    opens dev.basketry.tasks.analyze to
            com.google.guice;
    opens dev.basketry.tasks.compare to
            com.google.guice;
    opens dev.basketry.tasks.keys to
            com.google.guice;
    opens dev.basketry.tasks.methods to
            com.google.guice;
    opens dev.basketry.tasks.plan to
            com.google.guice;
    opens dev.basketry.tasks.size to
            com.google.guice;
    opens dev.basketry.tasks.sweep to
            com.google.guice;
    opens dev.basketry.tasks.study to
            com.google.guice;
    opens dev.basketry.tasks.timeline to
            com.google.guice;
    opens dev.basketry.tasks.tune to
            com.google.guice;
    opens dev.basketry.tasks.workspace to
            com.google.guice;
}
