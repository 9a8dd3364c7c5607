package dev.basketry.report.office;

import dev.basketry.report.document.Version;
import dev.basketry.report.format.Archive;
import dev.basketry.report.text.UserText;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ooxml.POIXMLProperties;

/** The zip of an Office file, with no date in it, so that the same document gives the same bytes. */
final class OfficeZip extends ZipArchiveOutputStream {
    OfficeZip(OutputStream out) {
        super(out);
    }

    static void describe(POIXMLProperties properties, String title) {
        POIXMLProperties.CoreProperties core = properties.getCoreProperties();
        core.setTitle(UserText.printable(title));
        core.setCreator("Basketry " + Version.CURRENT);
        core.setCreated(Optional.empty());
    }

    @Override
    public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
        entry.setTime(Archive.NO_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        setLevel(Archive.level(entry.getName()));
        super.putArchiveEntry(entry);
    }
}
