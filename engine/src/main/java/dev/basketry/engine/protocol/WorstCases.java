package dev.basketry.engine.protocol;

import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.Prover;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.proof.Worst;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.run.Comparer;
import dev.basketry.engine.run.Job;
import dev.basketry.engine.run.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One method's worst cases: searched for, and then proved where that can be done. */
record WorstCases(List<Worst> baskets, Worst family) {
    static WorstCases exhaustive(Job job, VerdictTable table, MethodResult result, Workers workers) {
        Map<Integer, Worst> found = searched(WorstCaseSearch.forEachClass(job, table, workers));
        return proved(job.method(), found, result, () -> Prover.of(job.method(), job.space(), table), workers);
    }

    /** The other baskets' rates change no error, so the search ends at the global null. */
    static WorstCases byBasket(StudyMethod method, SingleBaskets singles, MethodResult result, Workers workers) {
        ScenarioResult globalNull = result.globalNull();
        Map<Integer, Worst> found = new HashMap<>();
        IntStream.of(method.symmetry().leaders())
                .forEach(i -> found.put(
                        i,
                        Worst.searched(
                                globalNull.baskets().get(i).rejection(),
                                globalNull.scenario().rates())));
        return proved(
                method,
                found,
                result,
                () -> Prover.of(method, singles, method.candidate().cutoffs()),
                workers);
    }

    /** A simulated search must not report less than the study's own scenarios show. */
    static WorstCases simulated(Job job, MethodResult result, Comparer comparer) {
        Symmetry symmetry = job.method().symmetry();
        Map<Integer, Worst> found = searched(new WorstCaseSimulation(job, comparer).forEachClass());
        for (ScenarioResult scenario : result.scenarios()) {
            for (int i = 0; i < scenario.baskets().size(); i++) {
                if (scenario.baskets().get(i).isNull()) {
                    Worst own = Worst.searched(
                            scenario.baskets().get(i).rejection(),
                            scenario.scenario().rates());
                    found.merge(symmetry.leader(i), own.swapped(i, symmetry.leader(i)), WorstCases::higher);
                }
            }
        }
        return of(job.method(), found, searchedFamily(found, result));
    }

    private static WorstCases proved(
            StudyMethod method,
            Map<Integer, Worst> found,
            MethodResult result,
            Supplier<Prover> provers,
            Workers workers) {
        if (!Prover.takes(method.study())) {
            return of(method, found, searchedFamily(found, result));
        }
        // One proof at a time, so that their large tables are never held together.
        Workers inTurn = new Workers(1, workers.scheduler(), workers.observer());
        Prover prover = provers.get();
        int[] leaders = method.symmetry().leaders();
        inTurn.forEach(
                "the proof for " + result.label(),
                leaders.length,
                k -> found.computeIfPresent(leaders[k], prover::basket));
        Worst family = inTurn.map("the proof of the FWER of " + result.label(), 1, only -> prover.family(found))
                .get(0);
        // A proof that met its limit may not have come upon what the search did.
        Worst searched = searchedFamily(found, result);
        boolean better =
                family.isLoose() && searched.error().value() > family.error().value();
        return of(method, found, better ? new Worst(searched.error(), searched.rates(), family.bound()) : family);
    }

    /** The family's error is at least that of any one basket. */
    private static Worst searchedFamily(Map<Integer, Worst> byLeader, MethodResult result) {
        Stream<Worst> inScenarios = Stream.concat(Stream.of(result.globalNull()), result.scenarios().stream())
                .flatMap(scenario ->
                        scenario
                                .fwer()
                                .map(fwer ->
                                        Worst.searched(fwer, scenario.scenario().rates()))
                                .stream());
        Stream<Worst> ofBaskets =
                new TreeMap<>(byLeader).values().stream().map(own -> Worst.searched(own.error(), own.rates()));
        return Stream.concat(inScenarios, ofBaskets).reduce(WorstCases::higher).orElseThrow();
    }

    private static Worst higher(Worst one, Worst other) {
        return other.error().value() > one.error().value() ? other : one;
    }

    private static Map<Integer, Worst> searched(Map<Integer, Protocol.WorstCase> byLeader) {
        Map<Integer, Worst> found = new HashMap<>();
        byLeader.forEach((leader, worst) -> found.put(leader, Worst.searched(worst.error(), worst.rates())));
        return found;
    }

    private static WorstCases of(StudyMethod method, Map<Integer, Worst> byLeader, Worst family) {
        Symmetry symmetry = method.symmetry();
        return new WorstCases(
                IntStream.range(0, method.study().baskets().size())
                        .mapToObj(i -> Objects.requireNonNull(byLeader.get(symmetry.leader(i)))
                                .swapped(i, symmetry.leader(i)))
                        .toList(),
                family);
    }
}
