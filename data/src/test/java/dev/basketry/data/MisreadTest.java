package dev.basketry.data;

import static dev.basketry.data.Outcome.counts;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that could be read in two ways. In each case a "~" ends a line, and a space parts the options. */
final class MisreadTest {
    private static final int SAS_DATA_PAGE = 12_288;

    private static Outcome read(String file, String options) {
        return Outcome.ofLines(file, options);
    }

    private static byte[] sas(String name) throws IOException {
        return Resources.toByteArray(MisreadTest.class.getResource("sas/" + name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            basket,n,responses~A,9,2~# B,5,1                               | - | A 2/9 | '# B' is passed over as a comment
            cohort,n/N~A,2/9~#B,1/5                                        | - | A 2/9 | '#B' is passed over as a comment
            N,basket,patients,responses~1,A,22,1~2,B,18,1                  | - | A 1/22, B 1/18 | -
            basket,n,responses~#1,9,2~#2,5,1                               | - | #1 2/9, #2 1/5 | -
            basket,n,responses~GI,15,4~  A,9,3~  B,6,1~C,7,2               | - | A 3/9, B 1/6, C 2/7 | the sum of A, B
            basket,n,responses~A,9,3~B,6,1~GI total,15,4~C,7,2~All,22,6    | - | A 3/9, B 1/6, C 2/7 | 'GI total' is passed over
            basket,n,responses~Common,,~A,9,3~Rare,,~B,6,1                 | - | A 3/9, B 1/6 | heading of a section
            basket,n,responses~A,9,3~CR, complete response; PR, partial response | - | A 3/9 | as a note
            "","n","responses"~"A",9,3~"B",6,1                             | - | A 3/9, B 1/6 | -
            ,A (n=9),B (n=6)~CR,1,0~PR,2,1                                 | - | A 3/9, B 1/6 | -
            basket,CR,PR,SD,PD,NE~A,1,2,3,2,1                              | --drop-not-evaluable | A 3/8 | -
            basket,n,responses,pending~A,9,3,2                             | - | A 3/7+2 | pending
            basket,n,responses,p0,status~A,9,3,NA,NA                       | - | A 3/9 | -
            id,cohort,bor~1,Non-small,CR~2,Non\u2013small,PD~3,non small.,PR   | - | Non-small 2/3 | as one basket
            id,cohort,bor~1,**Lung**,CR~2,Lung,PD~3,Lung,PD~4,<b>Lung</b>,PR | - | Lung 2/4 | as one basket
            id,cohort,bor~1,Lung,CR~2,Lungs,PD                             | --rename Lungs=Lung | Lung 1/2 | -
            id,cohort,bor~1,A,CR~2,A,PD~Source: ADRS, 12 March 2024        | - | A 1/2 | 'Source: ADRS'
            id,cohort,bor~1,A,sCR~2,A,PR                                   | --responding sCR | A 1/2 | no response: PR
            id,cohort,bor~1,A,sCR~2,A,PR                                   | --also-responding sCR | A 2/2 | -
            id,arm,tumtype,bor~1,X,A,CR~2,X,B,PD                           | - | A 1/1, B 0/1 | -
            cohort,response~A,1~A,0~B,1                                    | - | A 1/2, B 1/1 | no column of ids
            id,cohort,paramcd,avalc~1,A,BOR,PR~1,A,CBOR,PR~2,A,BOR,SD      | --where paramcd=CBOR | A 1/2 | 1 of the 2 patients no row
            id,cohort,fasfl,avalc~1,A,Y,PR~2,A,N,SD                        | --where fasfl=Y | A 1/1 | 1 of the 2 patients out
            id,cohort,scans,bor~1,A,10,PR~2,A,2,PD~3,A,1,PR~4,A,NA,PR      | --where scans>=2 | A 1/2 | 2 of the 4
            id,cohort,age,bor~1,A,>65,PR~2,A,<65,PD                        | --where age=>65 | A 1/1 | 1 of the 2
            record_id,redcap_event_name,cohort,bor~1,base,A,~1,end,,2~2,base,A,~2,end,,4 | --responding 1,2 --not-responding 3,4 | A 1/2 | -
            """)
    void givesTheCountsAndSaysWhatItDid(String file, String options, String counts, String warning) {
        Outcome run = read(file, options);
        assertThat(String.join(", ", counts(run))).isEqualTo(counts);
        if (warning.equals("-")) {
            assertThat(run.warnings()).isEmpty();
        } else {
            assertThat(run.warnings()).contains(warning);
        }
        run.data()
                .reconciliation()
                .ifPresent(account -> assertThat(account.patientsKept()
                                + account.dropped().values().stream()
                                        .mapToInt(Integer::intValue)
                                        .sum())
                        .isEqualTo(account.rowsRead()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            X,basket,n,ORR~1,A,9,3~2,B,6,1                          | no column 'responses' | --responses-column ORR | A 3/9, B 1/6
            basket,N,n,ORR~A,20,18,25                               | in doubt which column | --responses-column n --accept counts | A 18/20
            basket,n,n,responses~A,9,8,3                            | ambiguous which column | --n-column #3 | A 3/8
            basket,n,responses~A,9,3/8                              | and n is 9 | --n-column none | A 3/8
            basket,n,responses~A,9,3~B,,~C,6,1                      | n is missing | --skip-row 3 | A 3/9, C 1/6
            basket,n,responses~A,9,3~B,6,1~Study 101,15,4           | may be a total | --skip-row 4 | A 3/9, B 1/6
            basket,n,CR,PR,uPR~A,9,1,2,3                            | 'uPR' counts responses | --not-responding uPR | A 3/9
            patient,cohort,size,response~1,A,20,1~2,B,30,0          | a basket or a patient | --subject-column patient | A 1/1, B 0/1
            id,arm,tumtype,bor~1,X,A,CR~2,Y,A,PD~3,Y,B,PD           | 'arm' or 'tumtype' | --basket-column tumtype --ignore-column arm | A 1/2, B 0/1
            id,cohort,paramcd,avalc~1,A,CBOR,PR~2,A,DEATH,Y         | several parameters | --where paramcd=CBOR | A 1/2
            id,cohort,paramcd,avalc~1,A,DEATH,N~2,A,DEATH,Y         | not known to be a best response | --where paramcd=DEATH | A 1/2
            id,cohort,bor~1,A,CR~2,NA,PD~3,NA,PD                    | likewise in row 4 | --rename NA=B | A 1/1, B 0/2
            id,cohort,bor~1,A,CR~2,A,PD~2,B,PD~3,B,PR               | in another basket | --ids-restart | A 1/2, B 1/2
            id,cohort,bor~1,A,1~2,A,2~3,A,3~4,A,4                   | are codes | --responding 1,2 --not-responding 3,4 | A 2/4
            id,cohort,bor~1,A,PR (unconfirmed)~2,A,PR (unconfirmed)~3,A,PR | unknown response category | --skip-row 2,3 | A 1/1
            cohort,response,freq~A,PR,7~A,PD,9                      | no column 'subject' | --subject-column none | A 1/2
            """)
    void namesOneCauseThatAnOptionResolves(String file, String cause, String options, String counts) {
        assertThat(read(file, "-").refusal()).contains(cause).hasLineCount(1);
        assertThat(String.join(", ", counts(read(file, options)))).isEqualTo(counts);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Лёгкое, true",
        "windows-1251, НМРЛ, false",
        "GBK, 结肠癌, false",
        "windows-1252, Größe, true"
    })
    void aLegacyCodePageIsReadOrAskedFor(String encoding, String name, boolean shows) {
        byte[] file = ("basket,n,responses\n" + name + ",9,3\n").getBytes(Charset.forName(encoding));
        if (shows) {
            assertThat(counts(Outcome.of(file))).containsExactly(name + " 3/9");
        } else {
            assertThat(Outcome.of(file).refusal()).contains("--encoding");
        }
        assertThat(counts(Outcome.of(file, "--encoding", encoding))).containsExactly(name + " 3/9");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 204})
    void aSasDataSetWithNoEncodingKeepsItsNames(int code) throws IOException {
        byte[] file = sas("adrs.sas7bdat");
        file[70] = (byte) code;
        assertThat(counts(Outcome.of(file))).containsExactly("Lung 2/3", "Thyroïde 1/3");
        byte[] cyrillic = replaced(
                file,
                "Lung",
                new String("Кожа".getBytes(Charset.forName("windows-1251")), StandardCharsets.ISO_8859_1));
        assertThat(Outcome.of(cyrillic).refusal()).contains("--encoding");
        assertThat(counts(Outcome.of(cyrillic, "--encoding", "windows-1251"))).contains("Кожа 2/3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DATE9", "YYMMDD10", "IS8601DA", "NLDATE", "E8601DA", "DDMMYYS8"})
    void aSasDateKeepsItsFormat(String format) throws IOException {
        byte[] file = replaced(sas("v5.xpt"), "DATE    ", String.format("%-8s", format));
        assertThat(counts(Outcome.of(file, "--where", "ADT>2025-03-04"))).containsExactly("Thyroïde 1/2");
    }

    private static byte[] replaced(byte[] file, String old, String text) {
        String whole = new String(file, StandardCharsets.ISO_8859_1);
        assertThat(whole).contains(old);
        return whole.replace(old, text).getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B,<c t='inlineStr'><is><r><t>22</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></is></c>,7 | A 3/9, B 7/22
            B,<c t='inlineStr'><is><r><rPr><strike/></rPr><t>21</t></r><r><t>22</t></r></is></c>,7                    | A 3/9, B 7/22
            <c s='3' t='str'><v>B</v></c>,<c s='3'><v>22</v></c>,<c s='3'><v>7</v></c>                                | A 3/9
            B_x000D_,22,7,<c t='str'><f>""</f><v></v></c>,<c t='d'><v>2025-03-04T00:00:00</v></c>                     | A 3/9, B 7/22
            """)
    void readsAWorkbookAsItLooks(String row, String counts) {
        byte[] book = Workbooks.of(Workbooks.rows("basket,n,responses,status\nA,9,3\n" + row));
        assertThat(String.join(", ", counts(Outcome.of(book)))).isEqualTo(counts);
    }

    @Test
    void refusesARowThatIsStruckThroughInPart() {
        byte[] book = Workbooks.of(Workbooks.rows("basket,n,responses\nA,<c s='3'><v>22</v></c>,7"));
        assertThat(Outcome.of(book).refusal()).contains("struck through", "--keep-row");
        assertThat(counts(Outcome.of(book, "--keep-row", 2))).containsExactly("A 7/22");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v5.xpt", "v8.xpt", "adrs.sas7bdat"})
    void readsSasFiles(String name) throws IOException {
        byte[] file = sas(name);
        assertThat(counts(Outcome.of(file))).containsExactly("Lung 2/3", "Thyroïde 1/3");
        assertThat(counts(Outcome.of(file, "--where", "CHANGE<=-42.25"))).containsExactly("Lung 2/2");
        assertThat(counts(Outcome.of(file, "--where", "ADT>2025-03-04"))).containsExactly("Thyroïde 1/2");
        for (int missing : List.of(1, 80, 400)) {
            assertThat(Outcome.of(Arrays.copyOf(file, file.length - missing)).refusal())
                    .contains("cut short");
        }
        // No checksum guards the rows themselves, so only what describes them is damaged.
        String text = new String(file, StandardCharsets.ISO_8859_1);
        int rows = name.endsWith("xpt") ? text.indexOf("HEADER RECORD*******OBS") : SAS_DATA_PAGE;
        Random random = new Random(3);
        for (int k = 0; k < 100; k++) {
            byte[] damaged = file.clone();
            int at = random.nextInt(rows);
            damaged[at] = (byte) random.nextInt();
            Outcome run = Outcome.of(damaged);
            if (!run.isRefused()) {
                assertThat(counts(run)).as("byte %d", at).containsExactly("Lung 2/3", "Thyroïde 1/3");
            } else {
                assertThat(run.refusal()).as("byte %d", at).startsWith("file");
            }
        }
    }

    /** SAS deletes a row in place: it counts it, flags its page, and sets its bit in a map that follows the rows. */
    @Test
    void readsASasDataSetWithADeletedRow() throws IOException {
        byte[] file = sas("adrs.sas7bdat");
        int rowSizeBlock = 11_480;
        file[SAS_DATA_PAGE + 32] = (byte) 0x80;
        file[SAS_DATA_PAGE + 40 + 6 * 29] = (byte) 0x80;
        assertThat(Outcome.of(file).refusal()).contains("damaged");
        file[rowSizeBlock + 7 * Long.BYTES] = 1;
        assertThat(counts(Outcome.of(file))).containsExactly("Lung 1/2", "Thyroïde 1/3");
    }
}
