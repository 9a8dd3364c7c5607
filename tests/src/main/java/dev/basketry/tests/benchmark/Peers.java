package dev.basketry.tests.benchmark;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The same jobs in Basketry and in a peer. A peer's time leaves out the start of R; ours takes in that of the JVM. */
record Peers(Jobs jobs) {
    private static final int SCENARIOS = 6;
    private static final int PEER_TRIALS = 5000;
    private static final int OUR_TRIALS = 1_000_000;
    private static final int REPLICATES = 150;
    private static final int VARIANCE_POINTS = 400;

    void basketTrial(Path library) {
        List<double[]> rows =
                jobs.rscript("Rscript", "basket-trial.R", library.toString(), String.valueOf(PEER_TRIALS));
        String equal = jobs.example("paper-equal.yaml");
        double theirs = rows.stream().mapToDouble(row -> row[0]).sum();
        double ours = jobs.basketry("512m", "", "compare", equal, "--only", OwnTimes.NINE_ROWS)
                .cpu();
        Markdown.row(
                "The nine rows, CPU time",
                "BasketTrial, 5,000 trials: " + Markdown.seconds(theirs),
                "exact: " + Markdown.seconds(ours),
                Markdown.number(theirs / ours));

        double theirTrial = rows.get(0)[0] / SCENARIOS / PEER_TRIALS;
        double ourTrial = jobs.basketry(
                                "512m",
                                "",
                                "compare",
                                equal,
                                "--only",
                                "local-PP-PEB1",
                                "--engine",
                                "simulation",
                                "--trials",
                                String.valueOf(OUR_TRIALS))
                        .cpu()
                / SCENARIOS
                / OUR_TRIALS;
        Markdown.row(
                "A simulated local-PP trial, CPU time",
                "BasketTrial: " + Markdown.number(1e6 * theirTrial) + " us",
                Markdown.number(1e6 * ourTrial) + " us",
                Markdown.number(theirTrial / ourTrial));
    }

    void baskexact(String rscript, Path library) {
        double[] theirs =
                jobs.rscript(rscript, "baskexact.R", library.toString()).get(0);
        String study =
                "{baskets: 5, size: 25, null_rate: 0.2, prior: [1, 1], scenarios: {S: [0.2, 0.2, 0.2, 0.5, 0.5]}, methods: {M: {id: cpp, intercept: 2, slope: 2, cutoff: 0.99}}}";
        Jobs.Timing ours = jobs.basketry("512m", study, "compare", "-", "--format", "csv");
        double[] rejection = ours.output()
                .lines()
                .filter(line -> line.contains(",rejection,"))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*,rejection,|,$", "")))
                .toArray();
        double gap = IntStream.range(0, rejection.length)
                .mapToDouble(i -> Math.abs(rejection[i] - theirs[i + 1]))
                .max()
                .orElseThrow();
        Markdown.row(
                String.format(Locale.ROOT, "Five baskets of 25 under `cpp`, wall time (rates agree to %.0e)", gap),
                "baskexact: " + Markdown.seconds(theirs[0]),
                Markdown.seconds(ours.wall()),
                Markdown.number(theirs[0] / ours.wall()));
    }

    /**
     * Both samplers are scored alike, and by no estimator of their own: a run is worth the posterior variance of a rate
     * over the variance of its estimated mean across independent runs.
     */
    void jags() {
        List<Basket> baskets = Basket.listOf(0.15, "1", "2", "3", "4", "5", "6").stream()
                .map(basket -> basket.withTargetRate(0.3))
                .toList();
        Counts braf = Counts.of(new int[] {19, 10, 26, 8, 14, 7}, new int[] {8, 0, 1, 1, 6, 2});
        for (String id : List.of("bhm", "exnex")) {
            MethodSpec method = MethodSpec.of(ServiceLoader.load(BorrowingMethod.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(found -> found.descriptor().id().equals(id))
                    .findFirst()
                    .orElseThrow());
            Fit truth = method.with("inference", "quadrature").model(baskets).fit(braf);
            double theirs =
                    effectivePerSecond(jobs.rscript("Rscript", "jags.R", id, String.valueOf(REPLICATES)), truth);
            Model model = method.with("inference", "mcmc").model(baskets);
            double ours = effectivePerSecond(
                    IntStream.range(0, REPLICATES)
                            .mapToObj(seed -> run(model, braf, seed))
                            .toList(),
                    truth);
            Markdown.row(
                    "`" + id + "` on BRAF, effective draws of the worst rate per CPU second",
                    "JAGS: " + Markdown.number(theirs),
                    Markdown.number(ours),
                    Markdown.number(ours / theirs));
        }
    }

    /** The CPU seconds of one run, warm-up included, and then each basket's mean. */
    private static double[] run(Model model, Counts data, int seed) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Fit fit = model.fit(FitRequest.of(data, new SplittableRandom(seed)));
        double[] means = IntStream.range(0, data.baskets())
                .mapToDouble(i -> fit.posterior(i).mean())
                .toArray();
        return DoubleStream.concat(
                        DoubleStream.of((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9),
                        DoubleStream.of(means))
                .toArray();
    }

    private static double effectivePerSecond(List<double[]> runs, Fit truth) {
        double seconds = runs.stream().mapToDouble(run -> run[0]).average().orElseThrow();
        return IntStream.range(1, runs.get(0).length)
                .mapToDouble(column -> {
                    Posterior posterior = truth.posterior(column - 1);
                    double mean = posterior.mean();
                    return variance(posterior)
                            / runs.stream()
                                    .mapToDouble(run -> Math.pow(run[column] - mean, 2))
                                    .average()
                                    .orElseThrow()
                            / seconds;
                })
                .min()
                .orElseThrow();
    }

    /** E[p^2] is the integral of 2 x P(p > x). */
    private static double variance(Posterior posterior) {
        double square = IntStream.range(0, VARIANCE_POINTS)
                        .mapToDouble(k -> (k + 0.5) / VARIANCE_POINTS)
                        .map(x -> 2 * x * posterior.survival(x))
                        .sum()
                / VARIANCE_POINTS;
        return square - Math.pow(posterior.mean(), 2);
    }
}
