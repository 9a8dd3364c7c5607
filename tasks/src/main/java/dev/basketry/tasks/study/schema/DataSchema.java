package dev.basketry.tasks.study.schema;

import com.google.common.collect.Maps;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The part of the {@link StudySchema} that says how the trial's data files are read. Each key is also an option of an
 * analysis. Row numbers, statuses and the data cut-off are not here, since they are true of one file only.
 */
public final class DataSchema {
    public static final StudyKey<String> SHEET =
            text("sheet", "The sheet to read, or the data set of an xpt file, where several hold data.", "ADRS");
    public static final StudyKey<String> ENCODING = text(
            "encoding",
            "The encoding of a file that is not Unicode, such as windows-1251 or Shift_JIS.",
            "windows-1251");
    public static final Map<Role, StudyKey<String>> COLUMNS = Maps.toMap(List.of(Role.values()), DataSchema::column);
    public static final StudyKey<String> IGNORE_COLUMN =
            texts("ignore_column", "Columns that have no bearing on the counts.", "[TRT01P]");
    public static final StudyKey<String> WHERE = texts(
            "where", "Keep only such rows. Also VALUE|VALUE, and !=, <, <=, > and >=.", "[PARAMCD=CBOR, FASFL=Y]");
    public static final StudyKey<String> HIDDEN_ROWS =
            choice("hidden_rows", "Whether the rows that a workbook hides count.", "read", "skip");
    public static final StudyKey<String> NOT_TOTAL = texts(
            "not_total",
            "Names that are baskets, though they look like a total, a note or another's misspelling.",
            "[Total gastrectomy]");
    public static final StudyKey<String> RENAME =
            texts("rename", "Give a basket another name, or join two spellings.", "[CRC=Colon]");
    public static final StudyKey<Boolean> IDS_RESTART =
            flag("ids_restart", "Patients: each basket numbers its own, so one id in two baskets is two patients.");
    public static final StudyKey<String> RESPONDING =
            texts("responding", "The values that are a response, in place of CR, PR, iCR, iPR and Y.", "[CR]");
    public static final StudyKey<String> ALSO_RESPONDING =
            texts("also_responding", "More values that are a response, such as sCR and VGPR.", "[sCR, VGPR]");
    public static final StudyKey<String> NOT_RESPONDING =
            texts("not_responding", "Values that are none, besides SD, PD and the like.", "[uPR]");
    public static final StudyKey<String> NOT_EVALUABLE =
            texts("not_evaluable", "Values that mean not evaluable, besides NE and the like.", "[Early death]");
    public static final StudyKey<String> PENDING = texts(
            "pending", "Values that mean not assessed yet, besides Pending, Too early and the like.", "[Awaited]");
    public static final StudyKey<Boolean> DROP = flag(
            "drop_not_evaluable",
            "Leave patients who are not evaluable out of n (default: they count as no response).");
    public static final StudyKey<String> DATE_ORDER = choice(
            "date_order",
            "Patients: how to read a date such as 01/02/2025, where the other dates do not show it.",
            "dmy",
            "mdy",
            "ymd");
    public static final StudyKey<String> DAY_NUMBERS =
            choice("day_numbers", "Patients: the program whose numbers, such as 23800, stand for dates.", "sas", "r");
    public static final StudyKey<String> UNDATED = choice(
            "undated",
            "At a data cut-off, how a response counts if its date is missing, or too vague to tell.",
            "known",
            "pending");
    public static final StudyKey<Double> OVERDUE = echoed(StudyKey.of(
                    Parameter.number(
                                    "overdue_after",
                                    "At a data cut-off, a patient with no response this many months after enrolment is not evaluable.")
                            .above(0),
                    "6")
            .orElse("still pending"));
    public static final StudyKey<String> ACCEPT = texts(
            "accept",
            "Doubts to set aside, of "
                    + Stream.of(Doubt.values()).map(Doubt::word).collect(Collectors.joining(", ")) + ".",
            "[derived-dates]");

    public static final StudyKey<String> DATA = StudyKey.of(
                    Kind.SECTION,
                    "data",
                    "How the trial's data files are read, at every analysis.",
                    "{where: [PARAMCD=CBOR]}",
                    Stream.<Collection<? extends StudyKey<?>>>of(
                                    List.of(OVERDUE, UNDATED, DATE_ORDER, DAY_NUMBERS, SHEET, ENCODING),
                                    COLUMNS.values(),
                                    List.of(
                                            IGNORE_COLUMN,
                                            WHERE,
                                            HIDDEN_ROWS,
                                            NOT_TOTAL,
                                            RENAME,
                                            IDS_RESTART,
                                            RESPONDING,
                                            ALSO_RESPONDING,
                                            NOT_RESPONDING,
                                            NOT_EVALUABLE,
                                            PENDING,
                                            DROP,
                                            ACCEPT))
                            .flatMap(Collection::stream)
                            .toArray(StudyKey<?>[]::new))
            .orElse("none")
            .echoing(stated -> stated.data().isEmpty() ? null : stated.data());

    private DataSchema() {}

    private static StudyKey<String> column(Role role) {
        String help = switch (role) {
            case BASKET -> "The column of baskets. Any column may be named by its place, as in #2.";
            case PATIENTS -> "Counts: the column of patients, or none.";
            case RESPONSES -> "Counts: the column of responders.";
            case NULL_RATE -> "Counts: the column of null rates, or none.";
            case STATUS -> "Counts: the column of statuses, or none.";
            case PENDING -> "Counts: the column of patients not assessed yet, or none.";
            case SUBJECT -> "Patients: the column of ids, such as USUBJID, or none.";
            case RESPONSE -> "Patients: the column of best responses, such as AVALC.";
            case CONFIRMED -> "Patients: the column that must confirm a response for it to count, or none.";
            case ORDER -> "Patients: the column of dates or numbers that gives the order of enrolment, or none.";
            case ENROLLED -> "Patients: the column of dates of enrolment, such as TRTSDT, or none.";
            case ASSESSED -> "Patients: the column of dates of assessment, such as ADT, or none.";
            case TOXICITY -> "The column of toxicities: a count of patients, or in a listing yes or no.";
            case TOXICITY_DATE -> "Patients: the column of dates of toxicity, for a data cut-off, or none.";
        };
        return text(role.optionName().replace('-', '_'), help, "My column");
    }

    private static StudyKey<String> text(String name, String help, String example) {
        return echoed(StudyKey.of(Kind.TEXT, name, help, example).orElse("from the file"));
    }

    private static StudyKey<String> texts(String name, String help, String example) {
        return echoed(StudyKey.of(Kind.TEXTS, name, help, example).orElse("none"));
    }

    private static StudyKey<String> choice(String name, String help, String... words) {
        return echoed(StudyKey.of(Parameter.choice(name, help, words), words[0]).orElse("asked if it matters"));
    }

    private static StudyKey<Boolean> flag(String name, String help) {
        return echoed(StudyKey.of(Parameter.flag(name, help), "true"));
    }

    private static <T> StudyKey<T> echoed(StudyKey<T> key) {
        return key.echoing(stated -> stated.data().get(key.name()));
    }
}
