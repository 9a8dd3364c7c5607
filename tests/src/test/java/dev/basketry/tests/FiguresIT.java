package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures and the Word file on a bare machine, and what other commands are spared. */
class FiguresIT {
    @TempDir
    static Path folder;

    private static Distribution installed;

    @BeforeAll
    static void unpack() throws Exception {
        installed = Distribution.unpackedIn(folder);
    }

    /** As on a machine with no fonts, and with a display that is not there. */
    private static Basketry.Run withoutFonts(String basket, Path out) throws Exception {
        Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        return installed.exec(
                Map.of("FONTCONFIG_FILE", none.toString(), "DISPLAY", "none", "BASKETRY_OPTS", "-Duser.home=" + out),
                installed.launcher(),
                "analyze",
                counts(basket),
                "--null-rate",
                0.15,
                "--out",
                out);
    }

    private static Path counts(String basket) throws IOException {
        return Report.write(folder, "data.csv", "basket,n,responses\n" + basket + ",20,7\nColon,18,2\n");
    }

    @Test
    void withNoFontsThereIsNoPngButAllElseIsWhole() throws Exception {
        String name = "Hépatique Ωμέγα Лёгкое";
        Path out = folder.resolve("latin");
        Basketry.Run run = withoutFonts(name, out);
        Distribution.succeeded(run);
        assertThat(run.err()).contains("there are no PNG files", "install fontconfig");
        assertThat(out.resolve("figures/forest-plot.png")).doesNotExist();
        assertThat(out.resolve("figures/forest-plot.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("Ωμέγα");
        assertThat(out.resolve("report.docx")).isNotEmptyFile();
    }

    @Test
    void aNameThatNoFontHasIsWarnedOfAndFailsNoRun() throws Exception {
        Path out = folder.resolve("other");
        Basketry.Run run = installed.exec(
                Map.of(),
                installed.launcher(),
                "analyze",
                counts("肺がん\uDBFF\uDFF0"),
                "--null-rate",
                0.15,
                "--out",
                out);
        Distribution.succeeded(run);
        assertThat(run.err()).contains("warning: No font on this machine can set some labels", "肺がん");
        assertThat(out.resolve("report.docx")).isNotEmptyFile();
        assertThat(out.resolve("figures/forest-plot.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("肺がん");
    }

    @Test
    void aCommandThatWritesNoFileLoadsNoneOfIt() throws Exception {
        String loaded = Distribution.succeeded(installed.exec(
                Map.of("BASKETRY_OPTS", "-verbose:class"),
                installed.launcher(),
                "plan",
                Basketry.example("start.yaml")));
        assertThat(
                        loaded.lines()
                                .filter(
                                        line -> line.matches(
                                                ".* (java\\.awt\\.|org\\.apache\\.poi\\.|dev\\.basketry\\.report\\.(office|drawing|plot)\\.).*")))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*\\.(WordFormat|ExcelFormat|Plot) .*"));
    }
}
