package dev.basketry.report.office;

import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** What every page of a Word file has: the styles, A4 paper with its margins, and a footer. */
final class WordPage {
    private WordPage() {}

    static void setUp(XWPFDocument file, String source) throws IOException {
        try (InputStream styles = WordPage.class.getResourceAsStream("styles.xml");
                InputStream numbering = WordPage.class.getResourceAsStream("numbering.xml");
                InputStream settings = WordPage.class.getResourceAsStream("settings.xml")) {
            file.getSettings()
                    .getCTSettings()
                    .set(SettingsDocument.Factory.parse(settings).getSettings());
            file.createStyles().setStyles(StylesDocument.Factory.parse(styles).getStyles());
            file.createNumbering()
                    .setNumbering(NumberingDocument.Factory.parse(numbering).getNumbering());
        } catch (XmlException e) {
            throw new IOException(e);
        }
        WordText footer = WordText.of(
                        file.createFooter(HeaderFooterType.DEFAULT).createParagraph(), "Footer")
                .text(source);
        footer.paragraph().getCTP().addNewR().addNewTab();
        footer.text("Page ").field("PAGE", "1").text(" of ").field("NUMPAGES", "1");
        paper(file.getDocument().getBody().getSectPr());
    }

    /** In twentieths of a point. */
    private static void paper(CTSectPr section) {
        CTPageSz size = section.addNewPgSz();
        size.setW(11906);
        size.setH(16838);
        CTPageMar margins = section.addNewPgMar();
        margins.setTop(1273);
        margins.setLeft(1273);
        margins.setRight(1273);
        margins.setBottom(1361);
        margins.setHeader(680);
        margins.setFooter(680);
        margins.setGutter(0);
    }
}
