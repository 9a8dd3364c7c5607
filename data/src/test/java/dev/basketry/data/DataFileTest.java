package dev.basketry.data;

import static dev.basketry.data.Outcome.counts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.StatedStatus;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An ordinary file gives the clean file's result, or a message that names the cause. */
final class DataFileTest {
    private static final String CLEAN = "basket,n,responses\nLung,20,6\nSchilddrüse,12,3\n";
    private static final String PATIENTS =
            "USUBJID,COHORT,AVALC\n1,Lung,CR\n2,Lung,Partial Response\n3,lung,NE\n4,Skin,PD\n";

    private static Outcome read(byte[] file, Object... options) {
        return Outcome.of(file, options);
    }

    private static Outcome read(String file, Object... options) {
        return read(file.getBytes(StandardCharsets.UTF_8), options);
    }

    private static void assertClean(Outcome run) {
        assertThat(counts(run)).containsExactly("Lung 6/20", "Schilddrüse 3/12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEveryEncodingAndLineEnd(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertClean(read(CLEAN.replace("\n", end).getBytes(Charset.forName(encoding))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFsep=;\nTrial, final;;\n\nBasket ;N;Responses;p0\nLung;20,0;6;0,15\n;;\n Schilddrüse ;12;3;15 %",
                "Tumour type\tORR (%)\tNo. of patients\tResponders (n)\nLung\t30\t20\t6\nSchilddrüse\t25\t12\t3\n",
                "\"BRAF\" trial\nbasket,n,responses\nLung,20,6\nSchilddrüse,12,3\nSource: the sponsor, 2024\n",
                "basket, n, responses\n \"Lung\", 20, 6,\nSchilddrüse, 12, 3,\n",
                "```csv\nbasket,n,responses\nLung,\uFF12\uFF10,6\nSchilddrüse,12,3\n```",
                CLEAN + "Total,32,9",
                CLEAN + "Grand Total:,,",
                CLEAN + "All,32,9",
                CLEAN + "Gesamt,32,9",
                CLEAN + ",32,9",
                "basket,n,responses\nAll patients (N=32),32,9\nLung,20,6\nSchilddrüse,12,3\n"
            })
    void readsWhatSpreadsheetsSave(String file) {
        assertClean(read(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Skin,5,7                  | row 4: Skin: its 7 responses
            lung,5,1                  | row 4: lung: the name is repeated from row 2
            lung,5,1.5                | the name is repeated from row 2
            Skin,5,1.5                | row 4: Skin: responses is '1.5'
            Skin,5,20%                | '20%', which is not a count
            Skin,,                    | row 4: Skin: n is missing
            Skin,1.000,5              | ambiguous
            Skin,"1,000",5            | ambiguous
            Skin,1,000,5              | it has 4 cells
            "Skin,5,1                 | quotation mark
            Everyone,32,9             | may be a total
            Total evaluable,30,9      | suggests a total
            """)
    void namesTheRowAndTheCause(String row, String message) {
        assertThat(read(CLEAN + row).refusal()).contains(message);
    }

    @Test
    void keepsBasketsThatOnlyLookLikeTotals() {
        assertThat(counts(read(CLEAN + "ALL,9,1\nAll others,7,2"))).contains("ALL 1/9", "All others 2/7");
        assertThat(counts(read(CLEAN + "Skin,32,9", "--not-total", "skin"))).contains("Skin 9/32");
        assertThat(counts(read("basket,n,responses\nCohort 1,20,6\nCohort 2,12,3\nCohort 3,32,9")))
                .contains("Cohort 3 9/32");
        assertThat(counts(read(CLEAN + "=SUM(A1:A2),9,1\n@AVERAGE(),7,2")))
                .contains("=SUM(A1:A2) 1/9", "@AVERAGE() 2/7");
        assertThat(read(CLEAN + "Total,40,9").warnings()).contains("differs from the baskets' sums, 9/32");
    }

    @Test
    void neverGuessesAColumn() {
        assertThat(read("basket,n,Response (%)\nA,50,20\n").refusal()).contains("no column 'responses'", "not rates");
        for (String header : List.of("No response", "no_responses", "No.response", "Response: No", "Non-responders")) {
            assertThat(read("basket,n," + header + "\nA,20,13\n").refusal()).contains("no column 'responses'");
        }
        for (String header : List.of("No. responses", "No of responders", "Responders, No.", "CR+PR")) {
            assertThat(counts(read("basket;n;No response;" + header + "\nA;20;13;7\n")))
                    .containsExactly("A 7/20");
        }
        assertThat(read("basket,n,responses,null rate (%)\nA,20,7,10\n").refusal())
                .contains("null_rate is '10'");
        assertThat(counts(read("basket,tumor type,n,responses,enrolled\nA,x,20,7,20\n")))
                .containsExactly("A 7/20");
        String two = "basket,enrolled,evaluable,responses\nA,12,10,2\n";
        assertThat(read(two).refusal()).contains("'enrolled' or 'evaluable'", "--n-column");
        assertThat(counts(read(two, "--n-column", "Evaluable"))).containsExactly("A 2/10");
    }

    @Test
    void findsTheSheetAndTheSavedValuesOfFormulas() {
        String data = Workbooks.rows(CLEAN.replace("20", "<c><f>10+10</f><v>20</v></c>"));
        assertClean(read(Workbooks.of(Workbooks.rows("Read me"), data)));
        byte[] two = Workbooks.of(Workbooks.rows(CLEAN.replace("6", "5")), data);
        assertThat(read(two).refusal()).contains("S1, S2", "--sheet");
        assertClean(read(two, "--sheet", "s2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>1+1</f></c>             | formula
            <c><f>1+1</f><v>0</v></c>     | formula
            <c t='e'><v>#REF!</v></c>     | formula
            <c s='1'><v>1</v></c>         | '100%'
            <c s='2'><v>46030</v></c>     | '2026-01-08', which is a date
            """)
    void refusesCellsThatHoldNoCount(String cell, String message) {
        assertThat(read(Workbooks.of(Workbooks.rows(CLEAN.replace("20", cell)))).refusal())
                .contains("row 2: Lung", message);
    }

    @Test
    void refusesWorkbooksPastTheLimits() {
        assertThat(read(Workbooks.of(" ".repeat(33 << 20))).refusal()).contains("limit of 32 MB");
        assertThat(read(Workbooks.of("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"))
                        .refusal())
                .contains("1,000 columns");
        assertThat(read(Workbooks.of("<row><c><v>1</v></c></row>".repeat(100_001)))
                        .refusal())
                .contains("100,000 rows");
        assertThat(read(HexFormat.of().parseHex("d0cf11e0a1b11ae10000")).refusal())
                .contains("damaged, locked with a password");
    }

    @Test
    void countsCategoriesAsTold() {
        assertThat(counts(read(PATIENTS))).containsExactly("Lung 2/3", "Skin 0/1");
        assertThat(counts(read(PATIENTS, "--drop-not-evaluable", "--responding", "CR")))
                .containsExactly("Lung 1/2", "Skin 0/1");
        assertThat(read(PATIENTS + "P5,Skin,uPR").refusal()).contains("row 6: patient P5", "'uPR'");
        assertThat(counts(read(PATIENTS + "P5,Skin,uPR", "--not-responding", "uPR")))
                .contains("Skin 0/2");
        assertThat(read(PATIENTS, "--responding", "CR,PRR").refusal()).contains("Did you mean PR?");
        assertThat(read(PATIENTS, "--status", "skin=open").data().baskets())
                .extracting(Observation::status)
                .containsExactly(Optional.empty(), Optional.of(StatedStatus.OPEN));
    }
}
