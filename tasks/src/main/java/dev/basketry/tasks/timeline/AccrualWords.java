package dev.basketry.tasks.timeline;

import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ProtocolWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A study's accrual in words. */
final class AccrualWords {
    private AccrualWords() {}

    static String brief(Study study) {
        Accrual accrual = study.accrual().orElseThrow();
        List<String> clauses = new ArrayList<>();
        clauses.add(each(accrual.perMonth()) + (each(accrual.perMonth()).equals("1") ? " patient" : " patients")
                + " a month" + (Set.copyOf(accrual.perMonth()).size() == 1 ? " in each basket" : ""));
        if (Collections.max(accrual.opens()) > 0) {
            clauses.add("opening after " + each(accrual.opens()) + " months");
        }
        if (Collections.max(accrual.rampMonths()) > 0) {
            clauses.add("rising to that rate over " + each(accrual.rampMonths()) + " months");
        }
        clauses.add(
                "responses known " + (accrual.assessment() == 0 ? "at once" : "after " + months(accrual.assessment())));
        if (study.plan().looks() > 0 && accrual.assessment() > 0) {
            clauses.add(accrual.pauseAtLooks() ? "a pause at each look" : "no pause at a look");
        }
        return "Accrual: " + String.join("; ", clauses) + ". " + ProtocolWords.caps(accrual);
    }

    /** The same for a protocol. */
    static Section table(Study study) {
        Accrual accrual = study.accrual().orElseThrow();
        Columns<Integer> columns = Columns.of(
                Column.words("Basket", i -> study.baskets().get(i).name()),
                Column.words(
                        "Mean patients a month",
                        i -> Figures.typed(accrual.perMonth().get(i))),
                Column.<Integer>words(
                                "Opens after month",
                                i -> Figures.typed(accrual.opens().get(i)))
                        .ifAny(i -> accrual.opens().get(i) > 0),
                Column.<Integer>words(
                                "Months to reach that rate",
                                i -> Figures.typed(accrual.rampMonths().get(i)))
                        .ifAny(i -> accrual.rampMonths().get(i) > 0));
        return Section.table(
                "Assumed accrual",
                columns.table(IntStream.range(0, study.baskets().size()).boxed().toList()),
                "A patient's response is known "
                        + (accrual.assessment() == 0 ? "at once" : months(accrual.assessment()) + " after enrolment")
                        + ". " + ProtocolWords.caps(accrual));
    }

    /** All that the simulation takes for granted. */
    static List<String> assumptions(Study study) {
        Accrual accrual = study.accrual().orElseThrow();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Patients arrive in each basket as a Poisson process, independently of the other baskets and of"
                + " their responses. Response rates do not drift. A patient who drops out counts as a non-responder,"
                + " and so is already in the true rate.");
        if (study.plan().looks() > 0) {
            paragraphs.add("A look at k patients is held when the basket's k-th patient is assessed, and uses the first"
                    + " k. It is held even if enrolment has closed meanwhile. "
                    + (accrual.pauseAtLooks()
                            ? "Patients who arrive while a look waits are not enrolled."
                            : "Enrolment goes on while a look waits. If the basket then stops, those patients count as enrolled, and change no verdict.")
                    + (study.plan().rule().isPresent()
                            ? " The rule is asked for one basket at a time, and sees the patients of the other baskets"
                                    + " who have been assessed by then."
                            : ""));
        }
        paragraphs.add("There is one final analysis, after the last assessment. It takes the baskets at the sizes that"
                + " they reached. A basket with no patients counts as not promising.");
        return paragraphs;
    }

    private static String each(List<Double> values) {
        return Figures.oneOrEach(values.stream().map(Figures::typed).toList());
    }

    private static String months(double months) {
        return Figures.typed(months) + (months == 1 ? " month" : " months");
    }
}
