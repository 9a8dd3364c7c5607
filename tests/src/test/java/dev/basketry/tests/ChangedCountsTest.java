package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change on top of a file gives what the changed file would. */
class ChangedCountsTest {
    private static final String FILE =
            "basket,evaluable,responses,pending,responses_at_8\nLung,10,3,0,\nColon,12,2,0,0\nThyroid,5,1,0,\n";

    private static Basketry.Run analyze(String counts, String... changes) {
        return Basketry.pipe(
                counts.getBytes(UTF_8),
                Stream.concat(
                                Stream.of(
                                        "analyze",
                                        "-",
                                        "--study",
                                        Basketry.example("start.yaml"),
                                        "--interim",
                                        "--only",
                                        "Local-PP",
                                        "--format",
                                        "json"),
                                Stream.of(changes).flatMap(change -> Stream.of("--change", change)))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lung:responses=5        | Lung,10,3,0,   | Lung,10,5,0,
            Colon:responses=4       | Colon,12,2,0,0 | Colon,12,4,0,0

            Colon:responses_at_8=1  | Colon,12,2,0,0 | Colon,12,2,0,1
            Thyroid:pending=3       | Thyroid,5,1,0, | Thyroid,5,1,3,
            Thyroid:n=14            | Thyroid,5,1,0, | Thyroid,14,1,0,
            """)
    void theLooksStandWhileTheyCan(String change, String row, String changed) {
        JsonNode result = analyze(FILE, change).json();
        assertThat((Object) result.get("methods"))
                .isEqualTo(analyze(FILE.replace(row, changed)).json().get("methods"));
        assertThat(result.get("warnings").toString()).contains("changed after the file was read");
    }

    @Test
    void anImpossibleChangeIsRefused() {
        assertThat(analyze(FILE, "Lung:responses=11").err()).contains("--change: Lung: 11 responses in 10 patients");
        assertThat(analyze(FILE, "Colon:responses=5").err())
                .contains("5/12 cannot follow", "Change responses_at_8 too");
        assertThat(analyze(FILE, "Lnug:n=11").err()).contains("Did you mean Lung?");
        assertThat(analyze(FILE, "Lung=11").err()).contains("BASKET:COLUMN=VALUE");
    }
}
