package dev.basketry.tasks.analyze;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.data.cells.DateOrder;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Option.Kind;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How {@code analyze} reads its data file. */
final class DataFileOptions {
    private static final Option<List<String>> STATUS = texts(
            Kind.REPEATED,
            "status",
            "BASKET=STATUS",
            "Set a basket's status: open, complete, futile, effective, or stopped where the counts show why. Repeatable.");
    private static final Option<Boolean> FINAL = Option.flag(
            "final",
            "The trial is over: a short basket with no status is complete, and an empty or pending response is not evaluable.");
    private static final Option<Boolean> INTERIM = Option.flag(
            "interim", "The trial goes on: a short basket with no status is open, and an empty response is pending.");
    private static final Option<String> SHEET =
            text("sheet", "The sheet to read, or the data set of an xpt file, where several hold data.");
    private static final Option<Charset> ENCODING = text(
                    "encoding", "The encoding of a file that is not Unicode, such as windows-1251 or Shift_JIS.")
            .map(DataFileOptions::charset);
    private static final Map<Role, Option<String>> COLUMNS = columns();
    // A basket that looks like a total still does so in a report's copy of the counts.
    private static final Option<List<String>> NOT_TOTAL = Option.texts(
            Kind.REPEATED,
            "not-total",
            "BASKET",
            "Read this name as a basket, though it looks like a total or a note. Repeatable.");
    private static final Option<List<Integer>> SKIP_ROW = rows("skip-row", "Leave out these rows, by their numbers.");
    private static final Option<List<Integer>> KEEP_ROW =
            rows("keep-row", "Read these rows, though they are struck through or look like notes.");
    private static final Option<List<String>> RENAME =
            texts(Kind.REPEATED, "rename", "OLD=NEW", "Give a basket another name, or join two spellings. Repeatable.");
    private static final Option<List<String>> WHERE = texts(
            Kind.REPEATED,
            "where",
            "COLUMN=VALUE",
            "Keep only such rows. Also VALUE|VALUE, and !=, <, <=, > and >=. Repeatable.");
    private static final Option<Boolean> IDS_RESTART = Option.flag(
                    "ids-restart", "Patients: each basket numbers its own, so one id in two baskets is two patients.")
            .with(Option.Trait.READS_DATA);
    private static final Option<List<String>> RESPONDING =
            values("responding", "The values that are a response, in place of CR, PR, iCR, iPR and Y.");
    private static final Option<List<String>> ALSO_RESPONDING =
            values("also-responding", "More values that are a response, such as sCR,VGPR.");
    private static final Option<List<String>> NOT_RESPONDING =
            values("not-responding", "Values that are none, besides SD, PD and the like.");
    private static final Option<List<String>> NOT_EVALUABLE =
            values("not-evaluable", "Values that mean not evaluable, besides NE and the like.");
    private static final Option<List<String>> PENDING =
            values("pending", "Values that mean not assessed yet, besides Pending, Too early and the like.");
    private static final Option<Boolean> DROP = Option.flag(
                    "drop-not-evaluable",
                    "Leave patients who are not evaluable out of n (default: they count as no response).")
            .with(Option.Trait.READS_DATA);

    static final Option<String> DATA_CUTOFF = Option.text(
                    "data-cutoff",
                    "DATE",
                    "Patients: analyse the trial as it stood at the end of this day. It implies an interim.")
            .with(Option.Trait.READS_DATA);
    private static final Option<DateOrder> DATE_ORDER = Option.of(
                    "date-order",
                    "dmy|mdy|ymd",
                    "Patients: how to read a date such as 01/02/2025, where the other dates do not show it.",
                    Parameter.choice("order", "", "dmy", "mdy", "ymd"))
            .map(word -> DateOrder.valueOf(word.toUpperCase(Locale.ROOT)))
            .with(Option.Trait.READS_DATA);
    private static final Option<Double> OVERDUE = Option.of(
                    "overdue-after",
                    "MONTHS",
                    "At a data cut-off, a patient with no response this long after enrolment is not evaluable (default: still pending).",
                    Parameter.number("months", "").above(0))
            .with(Option.Trait.READS_DATA);

    static final List<Option<?>> ALL = Stream.<Collection<? extends Option<?>>>of(
                    List.of(FINAL, INTERIM, STATUS, DATA_CUTOFF, OVERDUE, DATE_ORDER, SHEET, ENCODING),
                    COLUMNS.values(),
                    List.of(WHERE, SKIP_ROW, KEEP_ROW, NOT_TOTAL, RENAME, IDS_RESTART),
                    List.of(RESPONDING, ALSO_RESPONDING, NOT_RESPONDING, NOT_EVALUABLE, PENDING, DROP))
            .<Option<?>>flatMap(Collection::stream)
            .toList();

    private DataFileOptions() {}

    private static Map<Role, Option<String>> columns() {
        Map<Role, Option<String>> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String help = switch (role) {
                case BASKET -> "The column of baskets. Any column may be named by its place, as in #2.";
                case PATIENTS -> "Counts: the column of patients, or none.";
                case RESPONSES -> "Counts: the column of responders.";
                case NULL_RATE -> "Counts: the column of null rates, or none.";
                case STATUS -> "Counts: the column of statuses, or none.";
                case PENDING -> "Counts: the column of patients not assessed yet, or none.";
                case SUBJECT -> "Patients: the column of ids, such as USUBJID, or none.";
                case RESPONSE -> "Patients: the column of best responses, such as AVALC.";
                case ORDER -> "Patients: the column of dates or numbers that gives the order of enrolment, or none.";
                case ENROLLED -> "Patients: the column of dates of enrolment, such as TRTSDT, or none.";
                case ASSESSED -> "Patients: the column of dates of assessment, such as ADT, or none.";
            };
            columns.put(role, text(role.optionName(), help));
        }
        return columns;
    }

    static DataOptions of(Inputs inputs, Optional<Study> study) {
        if (inputs.isGiven(OVERDUE) && !inputs.isGiven(DATA_CUTOFF)) {
            inputs.note(Place.option(OVERDUE.name())
                    .problem("it needs a day to count up to", Phrase.of("Give {data-cutoff} too.")));
        }
        Map<Role, String> columns = new EnumMap<>(Role.class);
        COLUMNS.forEach((role, option) -> inputs.get(option).ifPresent(header -> columns.put(role, header)));
        Map<String, String> renamed = new HashMap<>();
        pairs(inputs, RENAME, "Lungs=Lung").forEach((old, name) -> renamed.put(Observation.key(old), name.strip()));
        return new DataOptions(
                new DataOptions.FileOptions(inputs.get(SHEET), inputs.get(ENCODING)),
                columns,
                new DataOptions.RowOptions(
                        inputs.list(WHERE),
                        Set.copyOf(inputs.get(SKIP_ROW).orElse(List.of())),
                        Set.copyOf(inputs.get(KEEP_ROW).orElse(List.of())),
                        inputs.list(NOT_TOTAL),
                        inputs.isSet(IDS_RESTART)),
                new DataOptions.ResponseOptions(
                        inputs.list(RESPONDING),
                        inputs.list(ALSO_RESPONDING),
                        inputs.list(NOT_RESPONDING),
                        inputs.list(NOT_EVALUABLE),
                        inputs.list(PENDING),
                        inputs.isSet(DROP)),
                new DataOptions.DateOptions(
                        inputs.get(DATA_CUTOFF),
                        inputs.get(DATE_ORDER),
                        inputs.get(OVERDUE),
                        study.flatMap(Study::accrual).map(Accrual::assessment).orElse(0.0)),
                renamed,
                pairs(inputs, STATUS, "Lung=open"),
                study.stream()
                        .flatMap(found -> found.baskets().stream())
                        .map(Basket::name)
                        .toList(),
                readout(inputs, study.isPresent()));
    }

    private static Readout readout(Inputs inputs, boolean planned) {
        if (inputs.isSet(FINAL) && inputs.isSet(INTERIM)) {
            inputs.note(
                    Place.option(INTERIM.name()).problem(Phrase.of("it contradicts {final}"), "Give one of the two."));
        }
        if (inputs.isSet(FINAL)) {
            return Readout.FINAL;
        }
        return inputs.isSet(INTERIM) || (planned && inputs.isGiven(DATA_CUTOFF)) ? Readout.INTERIM : Readout.UNSTATED;
    }

    private static Map<String, String> pairs(Inputs inputs, Option<List<String>> option, String example) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : inputs.list(option)) {
            int sign = pair.lastIndexOf('=');
            if (sign < 0) {
                inputs.note(Place.option(option.name())
                        .problem("'" + pair + "' is not " + option.label(), "Write it as in " + example + "."));
            } else {
                pairs.put(pair.substring(0, sign), pair.substring(sign + 1));
            }
        }
        return pairs;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.matches("\\d+") ? "windows-" + name : name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(Problem.of(
                    "'" + name + "' is not a known encoding",
                    "Give one such as windows-1250, windows-1251, ISO-8859-2, Shift_JIS, GBK, EUC-KR or MacRoman."));
        }
    }

    private static Option<List<Integer>> rows(String name, String help) {
        return Option.of(name, "N", help, Parameter.integers("rows", "").atLeast(1))
                .with(Option.Trait.READS_DATA);
    }

    private static Option<List<String>> values(String name, String help) {
        return texts(Kind.LIST, name, "VALUE", help);
    }

    private static Option<String> text(String name, String help) {
        return Option.text(name, "NAME", help).with(Option.Trait.READS_DATA);
    }

    private static Option<List<String>> texts(Kind kind, String name, String label, String help) {
        return Option.texts(kind, name, label, help).with(Option.Trait.READS_DATA);
    }
}
