package dev.basketry.tasks.study;

import com.google.common.base.CharMatcher;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.input.InputFile;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.input.Sources;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.study.yaml.Node;
import dev.basketry.tasks.study.yaml.YamlParser;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Reads a study file, and reports every mistake in it at once. */
public final class StudyReader {
    /** The largest study file. Only tables of numbers may take it past {@link #MAX_TEXT}. */
    public static final int MAX_BYTES = 8 << 20;

    private static final int MAX_TEXT = 1 << 20;
    private static final CharMatcher OF_TABLES =
            CharMatcher.anyOf("0123456789.,+-eE[] \t\n").precomputed();

    /** What the file is read for, which decides the keys that it must have. */
    public enum Purpose {
        /** Every method needs a cutoff, typed or calibrated. */
        EVALUATE,
        /** As above, and {@code tune} is needed. */
        TUNE,
        /** As above, but {@code sample_size} is needed, and {@code size} may be left to it. */
        SIZE,
        /** Every method needs a cutoff, and {@code sweep} is needed. */
        SWEEP,
        /** Every method needs a cutoff, and {@code accrual} is needed. */
        TIMELINE,
        /** A method may have no cutoff, and then gives no verdict. */
        ANALYZE
    }

    /**
     * What a task asks of the file.
     *
     * @param only the labels of the methods to keep; empty for all
     * @param engine puts options in place of the file's engine settings
     */
    public record Request(List<String> only, UnaryOperator<EngineSettings> engine, Purpose purpose) {
        /** The study as it stands, whatever it will be used for. */
        public static final Request WHOLE = new Request(List.of(), UnaryOperator.identity(), Purpose.ANALYZE);

        boolean keeps(String label) {
            return only.isEmpty() || only.stream().map(String::strip).anyMatch(label::equals);
        }
    }

    private final Provider<Catalog> catalog;

    /** Plug-ins are looked for only once a study is read. */
    @Inject
    public StudyReader(Provider<Catalog> catalog) {
        this.catalog = catalog;
    }

    public StudyFile read(Source source, Request request) {
        InputFile input = Sources.read(source, MAX_BYTES);
        String text = input.text();
        if (text.length() - OF_TABLES.countIn(text) > MAX_TEXT) {
            throw Place.file(input.name())
                    .refusal("its text is larger than the limit of 1 MB", "Check that this is the right file.");
        }
        List<Problem> mistakes = new ArrayList<>();
        Node.Mapping file = YamlParser.parse(input.name(), text, mistakes);
        Node.Mapping root = StoredResult.studyIn(file);
        Reading reading = new Reading(catalog.get(), root, request, List.of());
        Optional<Stated> stated = reading.stated();
        Optional<Swept> swept = reading.swept(stated);
        mistakes.addAll(StudyFile.locate(input.name(), root, reading.problems()));
        request.only().stream()
                .map(String::strip)
                .filter(label -> !reading.labels().contains(label))
                .forEach(label -> mistakes.add(Place.option("only")
                        .problem(Problem.unknown("label", label, new TreeSet<>(reading.labels())))));
        InvalidInputException.throwIfAny(mistakes);
        return new StudyFile(input, root, stated.orElseThrow(), swept, file);
    }
}
