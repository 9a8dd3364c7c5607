package dev.basketry.tasks.analyze;

import com.google.common.collect.Streams;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Status;
import dev.basketry.data.input.InputFile;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Enrolment;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Toxicities;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.format.CsvFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data as they were read and before any change, which a report carries so that it can be made again. No patient's row is in it. */
final class CountsCopy {
    private CountsCopy() {}

    /** Each optional column is there only where the data gave it. */
    static InputFile of(Analysis analysis, List<Observation> asRead) {
        // A copy has no dates, so it must say which baskets a data cut-off left open.
        List<Observation> rows = Streams.zip(
                        BasketRow.of(analysis, analysis.methods().get(0)).stream(),
                        asRead.stream(),
                        (found, row) -> found.basket().status() == Status.OPEN
                                        || found.result().monitoring().isPresent()
                                ? row.withStatus(Status.OPEN)
                                : row)
                .toList();
        Map<String, Function<Observation, Optional<?>>> columns = new LinkedHashMap<>();
        columns.put("basket", row -> Optional.of(row.name()));
        columns.put("n", row -> Optional.of(row.patients() + row.enrolment().pending()));
        columns.put("responses", row -> Optional.of(row.responses()));
        columns.put("status", row -> row.status().map(AnalysisWords::words));
        columns.put("null_rate", row -> row.nullRate().stream().boxed().findFirst());
        columns.put("pending", row -> Optional.of(row.enrolment().pending()).filter(count -> count > 0));
        columns.put("toxicities", row -> row.toxicities().map(seen -> text(seen, row)));
        columns.putAll(atLooks(analysis.study()));
        looks(analysis.study()).forEach(look -> {
            columns.put(
                    "trial_at_" + look,
                    row -> row.enrolment()
                            .trialAt()
                            .apply(look)
                            .filter(any -> analysis.study().plan().rule().isPresent())
                            .map(CountsCopy::text));
        });
        columns.values()
                .removeIf(column ->
                        rows.stream().allMatch(row -> column.apply(row).isEmpty()));
        Sheet sheet = new Sheet("counts", columns.keySet().toArray(String[]::new));
        rows.forEach(row -> sheet.add(
                columns.values().stream().map(column -> column.apply(row)).toArray()));
        return new InputFile(ShellCommand.COUNTS, CsvFormat.file(sheet));
    }

    /** The columns that say what each look found. A basket that stops for toxicity may lend the responses of that look. */
    static Map<String, Function<Observation, Optional<?>>> atLooks(Study study) {
        Map<String, Function<Observation, Optional<?>>> columns = new LinkedHashMap<>();
        List<Integer> safety = study.toxicityBoundaries().stream()
                .flatMap(boundary -> boundary.looks().stream())
                .distinct()
                .sorted()
                .toList();
        Stream.concat(looks(study), safety.stream().filter(any -> study.stoppedBasketsLend()))
                .forEach(look -> columns.put(
                        "responses_at_" + look,
                        row -> row.enrolment().amongFirst().apply(look).map(CountsCopy::text)));
        safety.forEach(look -> columns.put(
                "toxicities_at_" + look,
                row -> row.toxicities()
                        .flatMap(seen -> seen.amongFirst().apply(look))
                        .map(CountsCopy::text)));
        return columns;
    }

    /** A bare count, where that is read as the same. */
    private static String text(Toxicities seen, Observation row) {
        boolean plain = seen.patients() == row.patients() + row.enrolment().pending()
                && seen.pending() == Math.min(row.enrolment().pending(), seen.patients() - seen.count());
        return seen.count() + (plain ? "" : " of " + seen.patients() + " with " + seen.pending() + " pending");
    }

    private static Stream<Integer> looks(Study study) {
        return study.plan().schedules().stream()
                .flatMap(schedule -> schedule.looks().stream())
                .map(Look::patients)
                .distinct()
                .sorted();
    }

    private static String text(Enrolment.Responses responses) {
        int gap = responses.most() - responses.fewest();
        return responses.fewest()
                + (gap == 0 ? "" : responses.inOrder() ? " with " + gap + " pending" : " to " + responses.most());
    }

    /** Not as fractions, which a spreadsheet would take for dates. */
    private static String text(Counts trial) {
        return IntStream.range(0, trial.baskets())
                .mapToObj(k -> trial.responses(k) + " of " + trial.patients(k))
                .collect(Collectors.joining("; "));
    }
}
