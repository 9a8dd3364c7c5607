import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing, and computes nothing. */
@NullMarked
module dev.basketry.runner {
    requires com.google.common;
    requires dev.basketry.data;
    requires dev.basketry.report;
    requires dev.basketry.server;
    requires dev.basketry.tasks;
    requires info.picocli;
    requires java.compiler;
    requires java.management;
}
