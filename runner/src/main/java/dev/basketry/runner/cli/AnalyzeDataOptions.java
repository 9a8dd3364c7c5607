package dev.basketry.runner.cli;

import dev.basketry.runner.data.DataOptions;
import dev.basketry.runner.data.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code analyze} reads its data file. */
final class AnalyzeDataOptions {
    @Option(
            names = "--status",
            order = 20,
            paramLabel = "BASKET=STATUS",
            description = "Set a basket's status: open, stopped, effective or complete. Repeatable.")
    Map<String, String> statuses = new LinkedHashMap<>();

    @Option(
            names = "--sheet",
            order = 60,
            paramLabel = "NAME",
            description = "The sheet to read, where several hold data.")
    @Nullable
    String sheet;

    @Option(names = "--basket-column", order = 61, paramLabel = "NAME", description = "The column of baskets.")
    @Nullable
    String basket;

    @Option(names = "--n-column", order = 62, paramLabel = "NAME", description = "Counts: the column of patients.")
    @Nullable
    String patients;

    @Option(
            names = "--responses-column",
            order = 63,
            paramLabel = "NAME",
            description = "Counts: the column of responders.")
    @Nullable
    String responses;

    @Option(
            names = "--not-total",
            order = 64,
            paramLabel = "BASKET",
            description = "Counts: read this row as a basket, though it looks like a total. Repeatable.")
    List<String> notTotals = new ArrayList<>();

    @Option(
            names = "--subject-column",
            order = 70,
            paramLabel = "NAME",
            description = "Patients: the column of ids, such as USUBJID.")
    @Nullable
    String subject;

    @Option(
            names = "--response-column",
            order = 71,
            paramLabel = "NAME",
            description = "Patients: the column of best responses, such as AVALC.")
    @Nullable
    String response;

    @Option(
            names = "--where",
            order = 72,
            paramLabel = "COLUMN=VALUE",
            description = "Patients: keep only such rows. Also != and VALUE|VALUE. Repeatable.")
    List<String> filters = new ArrayList<>();

    @Option(
            names = "--responding",
            order = 73,
            split = ",",
            paramLabel = "VALUE",
            description = "Patients: the values that are a response (default: CR,PR,Y).")
    List<String> responding = new ArrayList<>();

    @Option(
            names = "--not-responding",
            order = 74,
            split = ",",
            paramLabel = "VALUE",
            description = "Patients: values that are none, besides SD, PD and the like.")
    List<String> notResponding = new ArrayList<>();

    @Option(
            names = "--not-evaluable",
            order = 75,
            split = ",",
            paramLabel = "VALUE",
            description = "Patients: values that mean not evaluable, besides NE and the like.")
    List<String> notEvaluable = new ArrayList<>();

    @Option(
            names = "--drop-not-evaluable",
            order = 76,
            description = "Patients: leave those not evaluable out of n (default: they count as no response).")
    boolean dropNotEvaluable;

    DataOptions with(List<String> plannedBaskets) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        BiConsumer<Role, @Nullable String> name = (role, header) -> columns.compute(role, (same, none) -> header);
        name.accept(Role.BASKET, basket);
        name.accept(Role.PATIENTS, patients);
        name.accept(Role.RESPONSES, responses);
        name.accept(Role.SUBJECT, subject);
        name.accept(Role.RESPONSE, response);
        return new DataOptions(
                Optional.ofNullable(sheet),
                columns,
                notTotals,
                statuses,
                plannedBaskets,
                new DataOptions.PatientOptions(filters, responding, notResponding, notEvaluable, dropNotEvaluable));
    }
}
