package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Plan;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Context;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A trial design, the scenarios to judge it in, and the methods to compare. It is immutable, and checked when built. */
public final class Study {
    /** The most baskets in a study. */
    public static final int MAX_BASKETS = 60;

    /** The most scenarios in a study. */
    public static final int MAX_SCENARIOS = 200;

    /** The most patients in a study, counting each once for every look or final analysis that sees them. */
    public static final int MAX_PATIENTS = 1_000_000;

    private final StudyParts parts;
    private final Plan plan;
    private final List<Scenario> scenarios;
    private final List<ToxicityBoundary> toxicityBoundaries;

    private Study(StudyParts parts, Plan plan) {
        scenarios = parts.scenariosOrDefault(List.of(), false);
        this.parts = parts;
        this.plan = plan;
        toxicityBoundaries = IntStream.range(0, parts.baskets.size())
                .mapToObj(i -> parts.toxicity == null
                        ? ToxicityBoundary.NONE
                        : parts.toxicity.rules().get(i).atSize(plan.sizes().get(i)))
                .toList();
    }

    /** Starts a study of these baskets under this design. */
    public static Builder builder(List<Basket> baskets, DesignSpec design) {
        return new Builder(new StudyParts(baskets, design));
    }

    /** Starts a study that differs from this one in a few things. */
    public Builder toBuilder() {
        return new Builder(parts.copy());
    }

    /** As {@link #toBuilder}, but default scenarios stay as they are here, whatever else changes. */
    public Builder variant() {
        return toBuilder().scenarios(scenarios);
    }

    /** The title; may be empty. */
    public String title() {
        return parts.title;
    }

    /** The baskets, in the order of every per-basket list. */
    public List<Basket> baskets() {
        return parts.baskets;
    }

    /** The design, with its arguments. */
    public DesignSpec design() {
        return parts.design;
    }

    /** The sizes that were given; empty where the design chooses them. {@link #plan} has the sizes in force. */
    public List<Integer> givenSizes() {
        return parts.sizes;
    }

    /** The design as worked out for these baskets. */
    public Plan plan() {
        return plan;
    }

    /** That plan if no stop for futility is obeyed. */
    public Plan planWithoutFutility() {
        return Overruled.futility(plan);
    }

    /** Whether the data of a stopped basket stay in later fits. */
    public boolean stoppedBasketsLend() {
        return parts.stoppedBasketsLend;
    }

    /** How cutoffs are chosen for the methods that have none typed. */
    public Optional<Calibration> calibration() {
        return Optional.ofNullable(parts.calibration);
    }

    /** The error that its calibration holds; BWER if it has none. */
    public ErrorRate error() {
        return calibration().map(Calibration::error).orElse(ErrorRate.BWER);
    }

    /** The limit on one basket's error. It needs a calibration, whose own alpha is the lowest of these. */
    public double alpha(int basket) {
        return parts.alphas.isEmpty() ? calibration().orElseThrow().alpha() : parts.alphas.get(basket);
    }

    /** For each basket, the fewest responses with which it can be promising; 1 unless another is set. */
    public List<Integer> minResponses() {
        return parts.minResponsesOrDefault();
    }

    /** Whether the baskets differ in anything but their names: a rate, a size, or a setting of the design or of a method. */
    public boolean basketsDiffer() {
        return parts.basketsDiffer();
    }

    /** The P(p &gt; p1) below which a basket that is not promising is no-go. */
    public OptionalDouble noGo() {
        return parts.noGo;
    }

    /** The mixture over which assurance is averaged; empty if none is wanted. */
    public List<Belief> beliefs() {
        return parts.beliefs;
    }

    /** The cap on the proved worst case that calibrated cutoffs must meet too. */
    public OptionalDouble worstCase() {
        return parts.worstCase;
    }

    /** The cap on every null basket's error in every scenario, which calibrated cutoffs must meet too. */
    public OptionalDouble bwerMax() {
        return parts.bwerMax;
    }

    /** Whether a comparison finds the most power that any rule could have. */
    public boolean ceiling() {
        return parts.ceiling;
    }

    /** How patients arrive in calendar time. It changes no operating characteristic of a comparison. */
    public Optional<Accrual> accrual() {
        return Optional.ofNullable(parts.accrual);
    }

    /** The tumour-agnostic claim, if it makes one. */
    public Optional<Claim> claim() {
        return Optional.ofNullable(parts.claim);
    }

    /** A tumour type that was not studied. It has the baskets' null rate; where they differ, the rate within their range that is nearest the claim's, or else their mean. */
    public Basket newBasket() {
        DoubleSummaryStatistics rates =
                baskets().stream().mapToDouble(Basket::nullRate).sorted().summaryStatistics();
        return Basket.of(
                "A new tumour type",
                rates.getMin() == rates.getMax()
                        ? rates.getMin()
                        : claim().map(given -> Math.max(rates.getMin(), Math.min(rates.getMax(), given.rate())))
                                .orElse(new BigDecimal(rates.getAverage(), new MathContext(2)).doubleValue()));
    }

    /** The cohorts from outside the trial. */
    public List<ExternalCohort> external() {
        return parts.external;
    }

    /** The baskets and then the external cohorts, as a method sees them. */
    public List<Basket> lenders() {
        return Stream.concat(baskets().stream(), parts.externalBaskets().stream())
                .toList();
    }

    /** A trial's counts, followed by those of the external cohorts. Counts that have those already stay as they are. */
    public Counts withExternal(Counts trial) {
        int own = baskets().size();
        int[] patients = new int[own + external().size()];
        if (trial.baskets() == patients.length) {
            return trial;
        }
        int[] responses = new int[patients.length];
        Arrays.setAll(
                patients,
                i -> i < own ? trial.patients(i) : external().get(i - own).patients());
        Arrays.setAll(
                responses,
                i -> i < own ? trial.responses(i) : external().get(i - own).responses());
        return Counts.of(patients, responses);
    }

    /** The rules for toxicity, if it has any. */
    public Optional<Toxicity> toxicity() {
        return Optional.ofNullable(parts.toxicity);
    }

    /** For each basket, the toxicities that stop it at its planned size. */
    public List<ToxicityBoundary> toxicityBoundaries() {
        return toxicityBoundaries;
    }

    /** This study as calibration and proofs see it, in which no basket stops for toxicity. */
    public Study withoutToxicity() {
        if (parts.toxicity == null) {
            return this;
        }
        StudyParts plain = parts.copy();
        plain.scenarios = scenarios;
        plain.toxicity = null;
        return new Study(plain, plan);
    }

    /** A basket's patients at a true response rate, and at the acceptable rate of toxicity. */
    public Cohort cohort(int basket, double rate) {
        return cohort(basket, rate, toxicity -> toxicity.rules().get(basket).acceptable());
    }

    /** Each basket's patients in a scenario. */
    public List<Cohort> cohorts(Scenario scenario) {
        return IntStream.range(0, baskets().size())
                .mapToObj(i -> cohort(i, scenario.rates().get(i), toxicity -> toxicity.rate(scenario.name(), i)))
                .toList();
    }

    private Cohort cohort(int basket, double rate, ToDoubleFunction<Toxicity> ofToxicity) {
        return toxicity()
                .map(given -> Cohort.of(
                        rate, toxicityBoundaries.get(basket), ofToxicity.applyAsDouble(given), given.oddsRatio()))
                .orElseGet(() -> new Cohort(rate));
    }

    /** The scenarios given. Without any, baskets that are alike get "0 active", "1 active" and so on, and baskets that differ
     * get the balanced set. With no target rates there are none.
     */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The methods to compare. */
    public List<Candidate> methods() {
        return parts.methods;
    }

    /** The method that decides the trial: the one that was named, or else the only one. The others are sensitivity analyses. */
    public Optional<Candidate> primary() {
        return methods().stream()
                .filter(method -> parts.primary == null
                        ? methods().size() == 1
                        : method.label().equals(parts.primary))
                .findFirst();
    }

    /** How operating characteristics are computed. */
    public EngineSettings engine() {
        return parts.engine;
    }

    /** Whether bias, MSE and coverage are computed too. */
    public boolean estimation() {
        return parts.estimation;
    }

    /** What the design was told. */
    public Context designContext() {
        return parts.context(parts.design, parts.sizes);
    }

    /** What a method is told. */
    public Context context(MethodSpec method) {
        return parts.context(method, plan.sizes());
    }

    /** Gathers the parts of a study. Each list replaces the one before. */
    public static final class Builder {
        private final StudyParts parts;

        private Builder(StudyParts parts) {
            this.parts = parts;
        }

        /** Replaces the baskets. */
        public Builder baskets(List<Basket> value) {
            parts.baskets = List.copyOf(value);
            return this;
        }

        /** Replaces the design, and any plan that was given. */
        public Builder design(DesignSpec value) {
            parts.design = value;
            parts.givenPlan = null;
            parts.resizesPlan = false;
            return this;
        }

        /** Sets the title. */
        public Builder title(String value) {
            parts.title = value;
            return this;
        }

        /** Gives every basket one size. */
        public Builder size(int patients) {
            return sizes(Collections.nCopies(parts.baskets.size(), patients));
        }

        /** Gives each basket its size. A plan that was given before is resized, and keeps the looks that still fit. */
        public Builder sizes(List<Integer> patients) {
            parts.sizes = List.copyOf(patients);
            parts.resizesPlan = parts.givenPlan != null && !patients.isEmpty();
            return this;
        }

        /** Replaces the plan that the design would make, as when a real trial misses its sizes. */
        public Builder plan(Plan value) {
            parts.givenPlan = value;
            parts.resizesPlan = false;
            return this;
        }

        /** Sets whether the data of a stopped basket stay in later fits. By default they do not. */
        public Builder stoppedBasketsLend(boolean value) {
            parts.stoppedBasketsLend = value;
            return this;
        }

        /** Sets how cutoffs are chosen, with one alpha for all baskets. */
        public Builder calibration(Calibration value) {
            parts.calibration = value;
            parts.alphas = List.of();
            return this;
        }

        /** Sets how cutoffs are chosen, with an alpha for each basket in place of the calibration's. They may differ only under BWER. */
        public Builder calibration(Calibration value, List<Double> each) {
            parts.calibration = each.stream()
                    .map(alpha -> value.withAlpha(alpha))
                    .min(Comparator.comparingDouble(Calibration::alpha))
                    .orElse(value);
            parts.alphas = List.copyOf(each);
            return this;
        }

        /** Sets the fewest responses with which each basket can be promising. With fewer, no look stops it for efficacy. */
        public Builder minResponses(List<Integer> value) {
            parts.minResponses = List.copyOf(value);
            return this;
        }

        /** Asks for go, consider and no-go, with the P(p &gt; p1) below which a basket is no-go. It needs target rates. */
        public Builder noGo(double threshold) {
            parts.noGo = OptionalDouble.of(threshold);
            return this;
        }

        /** Sets what is believed of the true rates, which asks a comparison for assurance. */
        public Builder beliefs(List<Belief> value) {
            parts.beliefs = List.copyOf(value);
            return this;
        }

        /**
         * Has calibration also prove that the error stays within a cap at all true rates: each basket's under BWER and
         * FPR, and the chance of any false positive under FWER and FDR.
         */
        public Builder worstCase(double cap) {
            parts.worstCase = checkedCap("worst_case", cap);
            return this;
        }

        /** Has calibration also keep every null basket's error within a cap, in every scenario of the study. */
        public Builder bwerMax(double cap) {
            parts.bwerMax = checkedCap("bwer_max", cap);
            return this;
        }

        private static OptionalDouble checkedCap(String key, double cap) {
            if (!(cap >= Calibration.MIN_ALPHA && cap < 1)) {
                throw new InvalidInputException(
                        Problem.of(cap + " is out of range", "Give a number from 0.000001 to below 1.")
                                .under("calibration", key));
            }
            return OptionalDouble.of(cap);
        }

        /** Sets whether a comparison finds the most power that any rule could have. */
        public Builder ceiling(boolean value) {
            parts.ceiling = value;
            return this;
        }

        /** Sets how patients arrive in calendar time. */
        public Builder accrual(Accrual value) {
            parts.accrual = value;
            return this;
        }

        /** Names the method that decides the trial, among those given so far. */
        public Builder primary(String label) {
            List<String> labels = parts.methods.stream().map(Candidate::label).toList();
            if (!labels.contains(label)) {
                throw new InvalidInputException(
                        Problem.unknown("method label", label, labels).under("primary"));
            }
            parts.primary = label;
            return this;
        }

        /** Makes a tumour-agnostic claim. Every method must then have a population of tumour types. */
        public Builder claim(Claim value) {
            parts.claim = value;
            return this;
        }

        /** Sets the cohorts from outside the trial. */
        public Builder external(List<ExternalCohort> value) {
            parts.external = List.copyOf(value);
            return this;
        }

        /** Sets the rules for toxicity. */
        public Builder toxicity(Toxicity value) {
            parts.toxicityIsNew = parts.toxicity == null;
            parts.toxicity = value;
            return this;
        }

        /** Sets the scenarios. */
        public Builder scenarios(List<Scenario> value) {
            parts.scenarios = List.copyOf(value);
            return this;
        }

        /** Fixes the default scenarios as they stand, with any such as "2 active" that are named here. Given ones stay. */
        public Builder settleScenarios(Collection<String> named) {
            return settleScenarios(named, false);
        }

        /** The same, where the baskets may {@code differ} in something that the study does not hold, such as a search's grid. */
        public Builder settleScenarios(Collection<String> named, boolean differ) {
            return scenarios(parts.scenariosOrDefault(named, differ));
        }

        /** Sets the methods. */
        public Builder methods(List<Candidate> value) {
            parts.methods = List.copyOf(value);
            return this;
        }

        /** Adds a method whose cutoffs are to be calibrated. */
        public Builder method(String label, MethodSpec method) {
            return methods(Stream.concat(parts.methods.stream(), Stream.of(Candidate.of(label, method)))
                    .toList());
        }

        /** Sets how operating characteristics are computed. */
        public Builder engine(EngineSettings value) {
            parts.engine = value;
            return this;
        }

        /** Sets whether bias, MSE and coverage are computed too. */
        public Builder estimation(boolean value) {
            parts.estimation = value;
            return this;
        }

        /** Leaves out estimation, no-go and the claim, for a study of which only the verdicts are read. */
        public Builder verdictsOnly() {
            parts.noGo = OptionalDouble.empty();
            parts.claim = null;
            return estimation(false);
        }

        /** Checks the parts, works out the design, and asks each method whether it can take the study.
         *
         * @throws InvalidInputException with every problem found; the paths are the keys of a study file
         */
        public Study build() {
            return new Study(parts.copy(), parts.checkedPlan());
        }
    }
}
