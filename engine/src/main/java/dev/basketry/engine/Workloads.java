package dev.basketry.engine;

import dev.basketry.engine.compare.Comparisons;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.protocol.Planner;
import dev.basketry.engine.search.Sizer;
import dev.basketry.engine.search.Sweeper;
import dev.basketry.engine.search.Tuner;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Sweep;
import dev.basketry.engine.study.Tuning;
import dev.basketry.engine.timeline.TimelineSimulation;
import dev.basketry.engine.work.Workload;

/**
 * What each of an engine's calls would take, found with no more than a few fits. Each refuses what the call itself would
 * refuse at its start.
 */
public final class Workloads {
    private final Comparer comparer;

    Workloads(Comparer comparer) {
        this.comparer = comparer;
    }

    /** That of {@link Engine#compare}. */
    public Workload compare(Study study) {
        return new Comparisons(study, comparer).workload();
    }

    /** That of {@link Engine#tune}. */
    public Workload tune(Study study, Tuning tuning) {
        return new Tuner(study, tuning, comparer).workload();
    }

    /** That of {@link Engine#sweep}. */
    public Workload sweep(Sweep sweep) {
        return new Sweeper(sweep, comparer).workload();
    }

    /** That of {@link Engine#size}. */
    public Workload size(Study study, SizeSearch search) {
        return new Sizer(study, search, comparer).workload();
    }

    /** That of {@link Engine#plan}. */
    public Workload plan(Study study) {
        return new Planner(study, Departures.USUAL, comparer).workload();
    }

    /** That of {@link Engine#timeline}. */
    public Workload timeline(Study study) {
        return new TimelineSimulation(study, comparer).workload();
    }
}
