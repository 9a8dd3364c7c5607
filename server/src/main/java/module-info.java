import org.jspecify.annotations.NullMarked;

/** The tasks for other programs and for a browser. It computes nothing. */
@NullMarked
@SuppressWarnings("module")
module dev.basketry.server {
    requires com.fasterxml.jackson.databind;
    requires com.google.common;
    requires dev.basketry.data;
    requires dev.basketry.report;
    requires transitive dev.basketry.tasks;
    requires jdk.httpserver;

    exports dev.basketry.server.http to
            dev.basketry.runner;
    exports dev.basketry.server.stdio to
            dev.basketry.runner;
    exports dev.basketry.server.wire to
            dev.basketry.runner;
}
