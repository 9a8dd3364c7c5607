package dev.basketry.tasks.sweep;

import dev.basketry.core.Problem;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.engine.study.Sweep;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.tune.TuningWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A sweep as people read it. */
record SweepWords(SweepResult result) {
    static String setting(SweepResult.Cell cell) {
        return TuningWords.name(cell.parameters());
    }

    /** Why a design, or one method in it, has no figures. */
    static String reason(List<Problem> problems) {
        return problems.stream().map(Problem::toString).collect(Collectors.joining(" "));
    }

    String search() {
        Sweep sweep = result.sweep();
        List<String> tuned = result.designs().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.parameters().isEmpty())
                .map(cell -> cell.result().label())
                .distinct()
                .toList();
        return (tuned.isEmpty()
                        ? "Methods are ranked by their "
                        : "In each design, " + StudyWords.list(tuned) + (tuned.size() == 1 ? " is" : " are")
                                + " tuned for the highest ")
                + TuningWords.objectiveInWords(sweep.maximize()) + "." + TuningWords.weights(sweep.weights());
    }

    String aim() {
        Sweep.Aim aim = result.sweep().aim().orElseThrow();
        return aim.scenario()
                .map(name -> "a power of " + Figures.typed(aim.power()) + " in every active basket of the scenario '"
                        + name + "'")
                .orElse("a mean power of " + Figures.typed(aim.power()));
    }

    List<String> answer() {
        List<String> answer = new ArrayList<>();
        result.sweep().aim().ifPresent(any -> answer.add(smallest()));
        if (result.ranking().size() > 1 || answer.isEmpty()) {
            answer.add(ranking());
        }
        return answer;
    }

    private String smallest() {
        return result.reaching().stream()
                .findFirst()
                .map(cell -> "The design with the least expected size that reaches " + aim() + " is " + named(cell)
                        + ". It enrols " + Figures.fixed(cell.expectedSize().value(), 1)
                        + " patients on average if the drug works nowhere, and its power is "
                        + Figures.rate(cell.power()) + ".")
                .orElseGet(() -> {
                    SweepResult.Cell nearest = result.designs().stream()
                            .flatMap(row -> row.cells().stream())
                            .max(Comparator.comparingDouble(
                                    cell -> cell.power().orElseThrow().value()))
                            .orElseThrow();
                    return "No design reaches " + aim() + (nearest.result().exact() ? "" : " clear of simulation error")
                            + ". The highest is " + Figures.rate(nearest.power()) + ", with " + named(nearest) + ".";
                });
    }

    private static String named(SweepResult.Cell cell) {
        return "'" + cell.design().name() + "', under " + cell.result().label()
                + (cell.parameters().isEmpty() ? "" : " at " + setting(cell));
    }

    private String ranking() {
        long possible =
                result.designs().stream().filter(row -> !row.cells().isEmpty()).count();
        long impossible = result.designs().size() - possible;
        SweepResult.Rank first = result.ranking().get(0);
        List<SweepResult.Rank> level = result.ranking().stream()
                .filter(rank -> rank.meanRank() == first.meanRank())
                .toList();

        String objective = TuningWords.objectiveInWords(result.sweep().maximize());
        String lead = result.ranking().size() == 1
                ? first.label() + " has figures in " + Figures.count(possible, "design") + "."
                : StudyWords.list(level.stream().map(SweepResult.Rank::label).toList())
                        + (level.size() == 1 ? " ranks" : " rank") + " first in " + objective + "."
                        + (possible == 1 ? "" : level.stream().map(this::wins).collect(Collectors.joining()));
        return lead
                + (impossible == 0
                        ? ""
                        : " " + Figures.count(impossible, "design") + (impossible == 1 ? " is" : " are")
                                + " impossible.");
    }

    private String wins(SweepResult.Rank rank) {
        long top = result.designs().stream()
                .filter(row -> row.cell(rank.label()).filter(row::isTop).isPresent())
                .count();
        return " " + rank.label() + " is best, or tied for best, in " + top + " of "
                + Figures.count(rank.designs(), "design")
                + (rank.worstLoss() > 0
                        ? ", and is never more than " + Figures.rate(rank.worstLoss()) + " behind."
                        : ".");
    }
}
