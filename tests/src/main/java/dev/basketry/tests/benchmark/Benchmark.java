package dev.basketry.tests.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the parts that are asked for, and prints a Markdown table for each. */
@Command(
        name = "tests/benchmark",
        mixinStandardHelpOptions = true,
        description = "Times Basketry as a user runs it, beside the peers that are named.")
public final class Benchmark implements Runnable {
    private enum Part {
        RELEASE,
        COHORTS,
        ESTIMATES,
        WARM,
        SCALE,
        FLOOR,
        PROOFS,
        RIVALS,
        TIMELINE,
        SWEEP,
        ADDITIONS,
        JOBS,
        METHODS,
        REPORTS,
        FILES,
        GROWTH,
        PEERS
    }

    @Parameters(
            paramLabel = "PART",
            description =
                    "Any of release, cohorts, estimates, warm, scale, floor, proofs, rivals, timeline, sweep, additions, jobs, methods, reports, files, growth and peers (default: all).")
    private List<Part> parts = List.of(Part.values());

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Runs of each short job, of which the median counts (default: 3).")
    private int repeats = 3;

    @Option(
            names = "--release",
            paramLabel = "DIR",
            description = "A copy of the last release (default: one is made under tests/target).")
    private @Nullable Path release;

    @Option(
            names = "--basket-trial",
            paramLabel = "DIR",
            description = "An R library in which BasketTrial is installed.")
    private @Nullable Path basketTrial;

    @Option(names = "--baskexact", paramLabel = "DIR", description = "An R library in which baskexact is installed.")
    private @Nullable Path baskexact;

    @Option(
            names = "--baskexact-rscript",
            paramLabel = "FILE",
            description = "The Rscript for baskexact, if it is not the one on the PATH.")
    private String baskexactRscript = "Rscript";

    @Option(names = "--jags", description = "Compare the sampler with JAGS, through the R package rjags.")
    private boolean jags;

    private Benchmark() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public void run() {
        System.out.printf(
                "%d processors, Java %s, %s %s%n",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
        Jobs jobs = new Jobs(Path.of(System.getProperty("basketry.root", ".")), repeats);
        for (Part part : parts) {
            switch (part) {
                case RELEASE -> Release.of(jobs, release).ratios();
                case COHORTS -> Release.of(jobs, release).realSize();
                case ESTIMATES -> new Estimates(jobs).ratios();
                case WARM -> new Warm().times();
                case SCALE -> new Tenfold(jobs).growth();
                case FLOOR -> Floor.units();
                case PROOFS -> new Proofs(jobs).times();
                case TIMELINE -> new Timelines(jobs).times();
                case SWEEP -> new Sweeps(jobs).times();
                case ADDITIONS -> new Additions(jobs).times();
                case RIVALS -> new Rivals(jobs).times();
                case JOBS -> new OwnTimes(jobs).wholeJobs();
                case METHODS -> new OwnTimes(jobs).methods();
                case REPORTS -> new OwnTimes(jobs).reports();
                case FILES -> new ProtocolFiles(jobs).times();
                case GROWTH -> new OwnTimes(jobs).growth();
                case PEERS -> peers(new Peers(jobs));
            }
        }
    }

    private void peers(Peers peers) {
        Markdown.header("Job", "Peer", "Basketry", "Ratio");
        if (basketTrial != null) {
            peers.basketTrial(basketTrial);
        }
        if (jags) {
            peers.jags();
        }
        if (baskexact != null) {
            peers.baskexact(baskexactRscript, baskexact);
        }
    }
}
