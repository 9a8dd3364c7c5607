package dev.basketry.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.core.Counts;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.cells.Days;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever could change a count is understood, or the file is refused with a choice, and each choice gives its counts. */
final class AskNeverGuessTest {
    /** The cases are files, in the form that {@link Outcome#ofLines} reads. */
    @ParameterizedTest
    @CsvFileSource(resources = "understood.txt", delimiter = '|', quoteCharacter = '`')
    void readsWhatHasOneMeaning(String file, String options, String counts) {
        assertThat(String.join(", ", Outcome.counts(Outcome.ofLines(file, options))))
                .isEqualTo(counts);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "asked.txt", delimiter = '|', quoteCharacter = '`')
    void asksWhereThereAreSeveral(String file, String options, String cause, String choices) {
        String refusal = Outcome.ofLines(file, options).refusal();
        assertThat(refusal).contains(cause);
        for (String choice : choices.split(" ; ", -1)) {
            List<String> parts = List.of(choice.split(" -> ", 2));
            assertThat(refusal).contains(parts.get(0).split(" ", 2)[0]);
            assertThat(String.join(", ", Outcome.counts(Outcome.ofLines(file, options + " " + parts.get(0)))))
                    .as(choice)
                    .isEqualTo(parts.get(1));
        }
    }

    @Test
    void saysWhoIsInNoCategory() {
        assertThat(Outcome.ofLines("Cohort,Enrolled,CR,PR,SD,PD~Lung,4,0,0,1,1~Colon,10,1,2,3,4", "-")
                        .warnings())
                .contains("in no category", "Lung (2 of 4)")
                .doesNotContain("Colon");
        assertThat(Outcome.ofLines("Cohort,Evaluable,CR,PR,SD,PD,NE~Lung,4,0,1,2,1,3", "-")
                        .warnings())
                .isEmpty();
    }

    @Test
    void saysWhichDatesGiveNoOrder() {
        assertThat(Outcome.ofLines("subject,cohort,BOR,enrolment date~1,Lung,PD,Jan 2025~2,Lung,PR,Feb 2025", "-")
                        .warnings())
                .contains("enrolment date gives no order of enrolment in row 2");
        assertThat(Outcome.ofLines("subject,cohort,BOR,enrolled~1,Lung,PD,Y~2,Lung,PR,Y", "-")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-02, 2025-02-01, 2025-02-28",
        "UNFEB2025, 2025-02-01, 2025-02-28",
        "UN-UNK-2025, 2025-01-01, 2025-12-31",
        "Feb 2024, 2024-02-01, 2024-02-29",
        "00/02/2025, 2025-02-01, 2025-02-28",
        "2025---05, 2025-01-01, 2025-12-31"
    })
    void aPartialDateIsAllTheDaysThatItMayMean(String cell, LocalDate first, LocalDate last) {
        assertThat(DateCell.partial(cell)).contains(new Days(first, last));
    }

    @Test
    void aPartialDateSettlesALookOnlyWhereEveryDayOfItAgrees() {
        String file = "id,cohort,bor,TRTSDT,ADT~1,A,PD,2025-01-06,2025-03-15~2,B,PR,2025-01-07,%s";
        Function<String, Optional<Counts>> atLook =
                date -> Outcome.ofLines(file.formatted(date), "--data-cutoff 2025-06-30")
                        .data()
                        .baskets()
                        .get(0)
                        .enrolment()
                        .trialAt()
                        .apply(1);
        assertThat(atLook.apply("2025-02")).contains(Counts.of(new int[] {1, 1}, new int[] {0, 1}));
        assertThat(atLook.apply("2025-04")).contains(Counts.of(new int[] {1, 0}, new int[] {0, 0}));
        assertThat(atLook.apply("2025-03")).isEmpty();
    }
}
