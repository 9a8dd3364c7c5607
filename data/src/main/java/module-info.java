import org.jspecify.annotations.NullMarked;

/** From a file to a trial's counts, with how they were read. None of it is promised to others. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"})
module dev.basketry.data {
    requires transitive dev.basketry.engine;
    requires com.github.albfernandez.juniversalchardet;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.apache.poi.ooxml;
    requires org.slf4j; // Parso needs it, and cannot say so itself
    requires parso;

    exports dev.basketry.data to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.data.cells to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.data.input to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.data.options to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.data.result to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
}
