import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing, and knows methods and designs only as services. */
@NullMarked
@SuppressWarnings("requires-automatic")
module dev.basketry.runner {
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires com.google.guice;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires dev.basketry.engine;
    requires info.picocli;
    requires java.management;
    requires jakarta.inject; // Guice needs it and Guava, and cannot say so itself
    requires java.xml;
    requires org.apache.commons.compress; // the workbook reader unzips with it, so a workbook is measured with it
    requires org.apache.commons.io;
    requires org.dhatim.fastexcel.reader;
    requires org.snakeyaml.engine;

    uses dev.basketry.core.design.Design;
    uses dev.basketry.core.method.BorrowingMethod;

    opens dev.basketry.runner.cli to
            com.google.guice,
            info.picocli;
}
