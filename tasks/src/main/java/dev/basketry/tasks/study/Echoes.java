package dev.basketry.tasks.study;

import dev.basketry.tasks.study.yaml.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Knows the study that a result holds. */
final class Echoes {
    private static final List<String> KEYS_OF_FORMAT_1 = List.of(
            "title",
            "baskets",
            "size",
            "null_rate",
            "target_rate",
            "prior",
            "design",
            "stopped_baskets_lend",
            "calibration",
            "scenarios",
            "methods",
            "engine",
            "estimation");

    private Echoes() {}

    /** The study inside a whole result; any other file is its own. */
    static Node.Mapping studyIn(Node.Mapping file) {
        return file.values().containsKey("format") && file.values().get("study") instanceof Node.Mapping study
                ? study
                : file;
    }

    /** The first release named no edition of auto. Its echo shows in that all else is written out, null or not. */
    static boolean isOfFirstRelease(Node.Mapping study) {
        return study.values().keySet().containsAll(KEYS_OF_FORMAT_1)
                && Stream.of("baskets", "null_rate", "prior")
                        .allMatch(key -> study.values().get(key) instanceof Node.Sequence)
                && study.values().get("engine") instanceof Node.Mapping engine
                && engine.values().keySet().equals(Set.of("id", "trials", "seed"));
    }
}
