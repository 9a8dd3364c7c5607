package dev.basketry.tasks.study.schema;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of the {@link StudySchema} that puts a trial in calendar time. */
public final class AccrualSchema {
    public static final StudyKey<Double> PER_MONTH = StudyKey.of(
                    Parameter.number("per_month", "The patients who arrive in a month, on average, and at random.")
                            .atLeast(0)
                            .atMost(Accrual.MAX_PER_MONTH)
                            .perBasket(),
                    "1.5")
            .echoing(of(Accrual::perMonth));
    public static final StudyKey<Double> OPENS = StudyKey.of(
                    months("opens", "The month in which the basket opens.")
                            .perBasket()
                            .orElse(0.0),
                    "3")
            .echoing(of(Accrual::opens));
    public static final StudyKey<Double> RAMP = StudyKey.of(
                    months("ramp_months", "The months over which its rate rises in a straight line from 0.")
                            .perBasket()
                            .orElse(0.0),
                    "6")
            .echoing(of(Accrual::rampMonths));
    public static final StudyKey<Double> ASSESSMENT = StudyKey.of(
                    months("assessment", "The months from a patient's enrolment until the response is known.")
                            .orElse(0.0),
                    "2")
            .echoing(of(Accrual::assessment));
    public static final StudyKey<Boolean> PAUSE = StudyKey.of(
                    Parameter.flag(
                            "pause_at_looks", "Whether a basket enrols nobody while its look waits for responses."),
                    "true")
            .echoing(of(Accrual::pauseAtLooks));
    public static final StudyKey<Double> MAX_MONTHS = StudyKey.of(
                    Parameter.number("max_months", "Enrolment closes everywhere after this many months.")
                            .above(0)
                            .atMost(Accrual.MAX_MONTHS),
                    "36")
            .orElse("no cap")
            .echoing(of(Accrual::maxMonths));
    public static final StudyKey<Integer> MAX_TOTAL = StudyKey.of(
                    Parameter.integer("max_total", "Enrolment closes everywhere at this many patients.")
                            .atLeast(1)
                            .atMost(Study.MAX_PATIENTS),
                    "60")
            .orElse("no cap")
            .echoing(of(Accrual::maxTotal));
    public static final StudyKey<String> ACCRUAL = StudyKey.of(
                    Kind.SECTION,
                    "accrual",
                    "How patients arrive in calendar time, for timeline and a running trial.",
                    "{per_month: 1.5, assessment: 2}",
                    PER_MONTH,
                    OPENS,
                    RAMP,
                    ASSESSMENT,
                    PAUSE,
                    MAX_MONTHS,
                    MAX_TOTAL)
            .orElse("none")
            .echoing(stated -> stated.study().accrual());

    private AccrualSchema() {}

    private static Parameter<Double> months(String name, String help) {
        return Parameter.number(name, help).atLeast(0).atMost(Accrual.MAX_MONTHS);
    }

    private static Function<Stated, @Nullable Object> of(Function<Accrual, Object> value) {
        return stated -> stated.study().accrual().map(value);
    }
}
