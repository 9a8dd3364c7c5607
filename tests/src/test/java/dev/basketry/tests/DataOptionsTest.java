package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that settle a data file, from the command line and from the study. */
final class DataOptionsTest {
    private static final String STUDY =
            "baskets: [Lung, Colon]\nsize: 3\nnull_rate: 0.15\nmethods: {IM: {id: im, cutoff: 0.9}}\n";
    private static final String DATA =
            "data:\n  where: [PARAMCD=CBOR, TRT01P=Drug]\n  rename: CRC=Colon\n  also_responding: [sCR]\n  overdue_after: 6\n";
    private static final String LISTING = """
        USUBJID,COHORT,TRT01P,SITE,PARAMCD,AVALC
        1,Lung,Drug,a,BOR,PR
        1,Lung,Drug,a,CBOR,SD
        2,Lung,Drug,b,CBOR,sCR
        3,Lung,Placebo,a,CBOR,PR
        4,CRC,Drug,a,CBOR,PR
        """;

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return AnalyzeTest.analyze(
                LISTING,
                Stream.concat(Stream.of("--study", file, "--final"), Stream.of(options))
                        .toArray());
    }

    @Test
    void theStudyKeepsThemAndAnOptionAddsToItsLists() throws IOException {
        Basketry.Run run = analyze(STUDY + DATA);
        assertThat(Basketry.counts(run)).containsExactly("Lung 1/2", "Colon 1/1");
        assertThat(run.json().at("/data/reading").asText()).contains("The study's data section gave", "where");
        assertThat(Basketry.counts(analyze(STUDY + DATA, "--where", "SITE=a")))
                .containsExactly("Lung 0/1", "Colon 1/1");
        assertThat(Basketry.counts(analyze(run.json().toString()))).containsExactly("Lung 1/2", "Colon 1/1");
    }

    @Test
    void aMistakeInThemIsAtItsLineOfTheStudy() throws IOException {
        assertThat(analyze(STUDY + DATA.replace("TRT01P", "TRT1P")).refusal())
                .contains("study.yaml, line 6: data.where", "Did you mean TRT01P");
        assertThat(analyze(STUDY + DATA + "  accept: [count]\n").refusal())
                .contains("line 10: data.accept", "Did you mean counts");
        assertThat(analyze(STUDY + DATA + "  skip_row: 3\n").refusal())
                .contains("line 10", "unknown key 'skip_row'")
                .containsOnlyOnce("error:");
    }

    @Test
    void aReportsCopyOfTheCountsNeedsNone() throws IOException {
        Path out = folder.resolve("out");
        analyze(STUDY + DATA, "--out", out).json();
        assertThat(Files.readString(out.resolve("report.html"))).contains("--plain-counts");
        assertThat(Basketry.counts(AnalyzeTest.analyze(
                        "basket,n,responses\nLung,2,1\nColon,1,1\n",
                        "--study",
                        folder.resolve("study.yaml"),
                        "--final",
                        "--plain-counts")))
                .containsExactly("Lung 1/2", "Colon 1/1");
    }

    @Test
    void namedBasketsAreAllThereAre() {
        assertThat(AnalyzeTest.analyze(
                                "basket,n,responses\nLung,9,1\nColom,5,1\n",
                                "--null-rate",
                                0.15,
                                "--baskets",
                                "Lung,Colon")
                        .refusal())
                .contains("row 3", "Did you mean Colon");
    }

    @Test
    void aStudyInACodePageKeepsItsNames() {
        byte[] study = STUDY.replace("Lung, Colon", "Лёгкое, Кишка")
                .replace("size", "target_rate: 0.4\nsize")
                .getBytes(Charset.forName("windows-1251"));
        assertThat(Basketry.pipe(study, "compare", "-", "--format", "json")
                        .json()
                        .at("/study/baskets/0")
                        .asText())
                .isEqualTo("Лёгкое");
    }

    @Test
    void everyRowOfAListingIsAccountedFor() throws IOException {
        String adrs = Files.readString(Basketry.example("start-adrs.csv"));
        Basketry.Run run =
                AnalyzeTest.analyze(adrs, "--null-rate", 0.15, "--where", "PARAMCD=CBOR", "--where", "FASFL!=N");
        assertThat(Basketry.counts(run)).containsExactly("Lung 7/22", "Colon 0/8", "Thyroid 4/15");
        JsonNode reconciliation = run.json().at("/data/reconciliation");
        assertThat(reconciliation.get("rows_read").intValue()).isEqualTo(92);
        assertThat(reconciliation.get("patients_kept").intValue()).isEqualTo(45);
        assertThat(reconciliation.findValuesAsText("rows")).containsExactly("46", "1");
    }
}
