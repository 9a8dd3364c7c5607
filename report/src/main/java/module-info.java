import org.jspecify.annotations.NullMarked;

/** Documents, charts and formats. None of it is promised to others. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"})
module dev.basketry.report {
    requires transitive dev.basketry.core;
    requires com.fasterxml.jackson.databind;
    requires com.google.common;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires java.desktop;
    requires org.apache.commons.compress;
    requires org.apache.poi.ooxml;

    exports dev.basketry.report.document to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.report.drawing to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.report.format to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.report.office to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.report.plot to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;
    exports dev.basketry.report.text to
            dev.basketry.runner,
            dev.basketry.server,
            dev.basketry.tasks;

    // Guice builds the formats.
    opens dev.basketry.report.format to
            com.google.guice;
    opens dev.basketry.report.office to
            com.google.guice;
}
