package dev.basketry.tasks.plan;

import dev.basketry.core.Counts;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.plan.ProtocolColumns.OfBasket;
import dev.basketry.tasks.words.ProtocolWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a protocol. Baskets whose rows would be the same share one. */
record ProtocolTables(Protocol protocol) {
    private static final String STOPPED = "a stopped basket";

    private static final int MOST_REVERSALS_SHOWN = 4;

    private Study study() {
        return protocol.comparison().study();
    }

    private Table table(Columns<OfBasket> columns, Protocol.Method method) {
        return BasketTables.of(study(), columns, i -> List.of(new OfBasket(study(), method, i)));
    }

    Optional<Section> borrowing(int method) {
        Protocol.Method own = protocol.methods().get(method);
        Columns<Integer> columns = Columns.of(
                Column.words("Size", i -> String.valueOf(study().plan().sizes().get(i))),
                Column.words(
                        "Most patients borrowed",
                        i -> Figures.fixed(
                                protocol.methods().get(method).mostBorrowed().get(i), 1)));
        return protocol.methods().get(method).mostBorrowed().isEmpty()
                ? Optional.empty()
                : Optional.of(Section.table(
                        own.result().label() + ": amount borrowed",
                        BasketTables.of(study(), columns, List::of),
                        "The other baskets' patients" + (study().external().isEmpty() ? "" : " and the external ones")
                                + ", each counted at the weight that this basket gives them. "
                                + (own.exhaustive()
                                        ? "This is the most in any outcome of the trial."
                                        : "This is the most found with every basket full and at one observed rate, so another outcome may give more.")
                                + (study().scenarios().isEmpty() ? "" : " The table of estimation gives the mean.")));
    }

    Section boundaries() {
        Table table = BasketTables.of(
                study(),
                ProtocolColumns.BASKET_OF_LOOK.and(ProtocolColumns.BOUNDARIES),
                i -> ProtocolColumns.looks(protocol, i));
        return Section.table(
                "Boundaries",
                table,
                "The responses with which a basket stops at each look, and the exact chance that it stops there at its null and at its target rate."
                        + withoutToxicity());
    }

    Section cutoffs(Protocol.Method method) {
        boolean looks = study().plan().looks() > 0;
        Table table = table(
                Columns.of(ProtocolColumns.CUTOFF).and(ProtocolColumns.ERRORS).withPrecision(), method);
        return Section.table(
                method.result().label() + ": cutoffs",
                table,
                "Error: "
                        + ProtocolWords.error(
                                study().calibration().map(Calibration::error).orElse(ErrorRate.BWER))
                        + " at the cutoff. One step lower: the same, with the cutoff's last digit one less."
                        + (study().worstCase().isPresent() || study().bwerMax().isPresent()
                                ? " That may still hold alpha, and fail only the cap "
                                        + (study().worstCase().isPresent() ? "on the worst case." : "in the scenarios.")
                                : "")
                        + (looks
                                ? " Stops overruled: the same at the cutoff, if no basket ever stops for futility."
                                : "")
                        + withoutToxicity());
    }

    Section decisions(Protocol.Method method) {
        Table table = table(Columns.of(ProtocolColumns.CUTOFF).and(ProtocolColumns.DECISIONS), method);
        return Section.table(
                method.result().label() + ": decision table",
                table,
                "Responses in a basket that reaches its full size"
                        + (study().plan().looks() > 0 ? ", without those that the looks rule out. " : ". ")
                        + (method.exhaustive()
                                ? "Every outcome of the other baskets was checked."
                                : "This is an estimate from a sample of the other baskets' outcomes, so a count shown as never or always may depend on them in rare outcomes."));
    }

    List<String> monotonicity(Protocol.Method method) {
        if (method.monotone().isEmpty()) {
            return List.of("Monotonicity was not checked, since the sampler's noise would pass for a failure.");
        }
        if (method.monotone().get()) {
            return List.of((method.exhaustive()
                            ? "The final verdicts are monotone: one more response in a complete basket never costs any basket its success."
                            : "No outcome was found in which more responses cost a basket its success.")
                    + (study().plan().rule().isPresent()
                            ? " That holds the stops fixed; the rule at the looks was not checked."
                            : ""));
        }
        // One basket of each kind is enough.
        Set<List<Object>> kinds = new HashSet<>();
        List<String> examples = IntStream.range(0, study().baskets().size())
                .boxed()
                .filter(i -> kinds.add(List.of(
                        study().plan().sizes().get(i), method.decisions().get(i).depends())))
                .flatMap(i -> method.decisions().get(i).reversals().stream().map(reversal -> reversal(i, reversal)))
                .limit(MOST_REVERSALS_SHOWN)
                .toList();
        return Stream.concat(
                        Stream.of(
                                "The verdicts are not monotone: more responses can cost a basket its success. For example:"),
                        examples.stream())
                .toList();
    }

    private String reversal(int basket, DecisionTable.Reversal reversal) {
        Counts before = reversal.promising();
        Counts after = reversal.notPromising();
        String own = "In " + study().baskets().get(basket).name() + ", " + cell(before, basket);
        return after.responses(basket) == before.responses(basket)
                ? own + " is promising beside " + others(before, basket) + ", and not " + changed(before, after, basket)
                        + "."
                : own + " is promising beside " + others(before, basket) + ", and " + cell(after, basket) + " is not.";
    }

    /** Where the other baskets are unlike, it names just those that differ. */
    private String changed(Counts before, Counts after, int basket) {
        List<String> differing = IntStream.range(0, after.baskets())
                .filter(i -> !cell(before, i).equals(cell(after, i)))
                .mapToObj(i -> study().lenders().get(i).name() + " has " + cell(after, i))
                .toList();
        return differing.size() < after.baskets() - 1
                ? "if instead " + StudyWords.list(differing)
                : "beside " + others(after, basket);
    }

    private static String others(Counts data, int basket) {
        List<String> cells = IntStream.range(0, data.baskets())
                .filter(i -> i != basket)
                .mapToObj(i -> cell(data, i))
                .toList();
        if (cells.size() == 1 || Set.copyOf(cells).size() > 1) {
            return StudyWords.list(cells);
        }
        return cells.size() + (cells.get(0).equals(STOPPED) ? " stopped baskets" : " baskets at " + cells.get(0));
    }

    private static String cell(Counts data, int basket) {
        return data.patients(basket) == 0 ? STOPPED : data.responses(basket) + "/" + data.patients(basket);
    }

    Section worstCases(Protocol.Method method) {
        int index = protocol.methods().indexOf(method);
        Columns<WorstColumns.Row> columns = WorstColumns.of("error", "bound");
        Table baskets = BasketTables.of(study(), columns, i -> List.of(WorstColumns.row(protocol, index, i)));
        WorstColumns.Row family = WorstColumns.row(protocol, index, -1);
        List<List<String>> rows = new ArrayList<>(baskets.rows());
        rows.add(Table.row("any (FWER)", columns.shownFor(List.of(family)).cells(family)));
        boolean loose = IntStream.range(-1, study().baskets().size())
                .anyMatch(i -> WorstColumns.row(protocol, index, i).worst().isLoose());
        String how;
        if (family.worst().bound().isPresent()) {
            how = (method.exhaustive()
                            ? "The bound is proved for all such rates, from the verdict of every outcome as computed."
                            : "The error was searched for by simulation. The bound is proved for all such rates, from what each basket can lend, and rests on no simulation.")
                    + (loose
                            ? " A loose one is true, and the real worst case may be anywhere between the two figures."
                            : "");
        } else if (method.exhaustive()) {
            how =
                    "It was searched from many starts, and not proved, since a basket has over 1,000 patients. The true maximum may be higher.";
        } else {
            how = "It was searched by simulation, and not proved, since "
                    + (method.result().sampledFits() ? "the fits are sampled" : "the outcomes were not all listed")
                    + ". Only common rates of the others, the scenarios, and variations of the worst of those, were tried, and for the FWER only the scenarios. So the true maximum may be higher.";
        }
        return Section.table(
                method.result().label() + ": worst case",
                new Table(baskets.header(), rows),
                "The highest type I error found for a basket at or below its null rate, whatever the rates of the others, and the highest chance of any false positive. "
                        + how + withoutToxicity());
    }

    private String withoutToxicity() {
        return study().toxicity().isEmpty() ? "" : " Stops for toxicity are left out.";
    }
}
