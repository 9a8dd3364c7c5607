package dev.basketry.engine.protocol;

import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.AdditiveBound;
import dev.basketry.engine.proof.Prover;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.run.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One method's worst cases: searched for, and then proved where that can be done. */
record WorstCases(List<WorstCase> baskets, WorstCase family) {
    private static final double ROUNDING = 1e-10;

    static WorstCases exhaustive(Job job, VerdictTable table, MethodResult result, ShownErrors shown, Workers workers) {
        Map<Integer, WorstCase> found = searched(WorstCaseSearch.forEachClass(job, table, shown, workers), shown);
        StudyMethod method = job.method();
        return proved(
                method,
                found,
                result,
                () -> {
                    Prover listed = Prover.of(method, job.space(), table);
                    return AdditiveBound.serves(method) ? additive(method, Optional.of(listed)) : listed;
                },
                workers);
    }

    /** For a pairwise power prior whose outcomes are too many to list. */
    static WorstCases additive(OwnSimulation trials, MethodResult result, ShownErrors shown, Workers workers) {
        StudyMethod method = trials.method();
        int[] leaders = method.symmetry().leaders();
        List<WorstCase> climbed = workers.map(
                "search for the worst case of " + result.label(),
                leaders.length,
                k -> new WorstCaseClimb(trials, leaders[k]).find(shown));
        Map<Integer, WorstCase> found =
                IntStream.range(0, leaders.length).boxed().collect(Collectors.toMap(k -> leaders[k], climbed::get));
        WorstCases proved =
                proved(method, searched(found, shown), result, () -> additive(method, Optional.empty()), workers);
        WorstCase family = higher(proved.family(), new FamilyClimb(trials, workers).find());
        return new WorstCases(
                proved.baskets(),
                proved.family().bound().stream()
                        .mapToObj(family::boundedBy)
                        .findFirst()
                        .orElse(family));
    }

    private static Prover additive(StudyMethod method, Optional<Prover> listed) {
        return Prover.of(method, new AdditiveBound(method), method.candidate().cutoffs(), listed);
    }

    /** The other baskets' rates change no error, so the search ends at the global null. */
    static WorstCases byBasket(StudyMethod method, SingleBaskets singles, MethodResult result, Workers workers) {
        ScenarioResult globalNull = result.globalNull();
        Map<Integer, WorstCase> found = new HashMap<>();
        IntStream.of(method.symmetry().leaders())
                .forEach(i -> found.put(
                        i,
                        new WorstCase(
                                globalNull.baskets().get(i).rejection(),
                                globalNull.scenario().rates())));
        return proved(
                method,
                found,
                result,
                () -> Prover.of(method, singles, method.candidate().cutoffs()),
                workers);
    }

    /** Where the outcomes are too many to list. */
    static WorstCases simulated(Job job, MethodResult result, ShownErrors shown, Comparer comparer) {
        Map<Integer, WorstCase> found = searched(new WorstCaseSimulation(job, shown, comparer).forEachClass(), shown);
        return of(job.method(), found, searchedFamily(found, result));
    }

    private static WorstCases proved(
            StudyMethod method,
            Map<Integer, WorstCase> found,
            MethodResult result,
            Supplier<Prover> provers,
            Workers workers) {
        if (!Prover.takes(method.study())) {
            return of(method, found, searchedFamily(found, result));
        }
        // One proof at a time, so that their large tables are never held together.
        Prover prover = provers.get();
        Workers inTurn = prover.isShareable() ? workers : workers.inTurn();
        int[] leaders = method.symmetry().leaders();
        inTurn.forEach(
                "the proof for " + result.label(),
                leaders.length,
                k -> found.computeIfPresent(leaders[k], prover::basket));
        WorstCase family = inTurn.map("the proof of the FWER of " + result.label(), 1, only -> prover.family(found))
                .get(0);
        // A proof that met its limit may not have come upon what the search did.
        WorstCase searched = searchedFamily(found, result);
        boolean better =
                family.isLoose() && searched.error().value() > family.error().value();
        return of(method, found, better ? searched.boundedBy(family.bound().orElseThrow()) : family);
    }

    /** The family's error is at least that of any one basket. */
    private static WorstCase searchedFamily(Map<Integer, WorstCase> byLeader, MethodResult result) {
        Stream<WorstCase> inScenarios = Stream.concat(Stream.of(result.globalNull()), result.scenarios().stream())
                .flatMap(scenario ->
                        scenario
                                .fwer()
                                .map(fwer ->
                                        new WorstCase(fwer, scenario.scenario().rates()))
                                .stream());
        Stream<WorstCase> ofBaskets = new TreeMap<>(byLeader)
                .values().stream()
                        .map(own -> new WorstCase(
                                own.error()
                                        .with(own.error().value(), own.error().standardError()),
                                own.rates()));
        return Stream.concat(inScenarios, ofBaskets).reduce(WorstCases::higher).orElseThrow();
    }

    private static WorstCase higher(WorstCase one, WorstCase other) {
        return other.error().value() > one.error().value() + ROUNDING ? other : one;
    }

    private static Map<Integer, WorstCase> searched(Map<Integer, WorstCase> byLeader, ShownErrors shown) {
        Map<Integer, WorstCase> found = new ConcurrentHashMap<>();
        byLeader.forEach((leader, worst) ->
                found.put(leader, higher(worst, shown.of(leader).get(0))));
        return found;
    }

    private static WorstCases of(StudyMethod method, Map<Integer, WorstCase> byLeader, WorstCase family) {
        Symmetry symmetry = method.symmetry();
        return new WorstCases(
                IntStream.range(0, method.study().baskets().size())
                        .mapToObj(i -> Objects.requireNonNull(byLeader.get(symmetry.leader(i)))
                                .swapped(i, symmetry.leader(i)))
                        .toList(),
                family);
    }
}
