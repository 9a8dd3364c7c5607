package dev.basketry.report.document;

import com.google.common.base.Suppliers;
import dev.basketry.core.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding, described once for every format.
 *
 * @param task the name of the task
 * @param kind what it is, as in "Comparison of methods"
 * @param title the study's own; may be empty
 * @param setting the study in brief
 * @param answer the result in a sentence or two
 * @param sections the result in full, for people
 * @param pictures its charts and those of its sections, worked out only for a format that draws them
 * @param review what a reviewer asks for besides: models, definitions, precision and sources
 * @param fields the result for programs
 * @param sheets its tidy tables; the first is the main one
 * @param attachments other files that belong to it, by name
 * @param complete false while the run goes on
 */
public record Document(
        String task,
        String kind,
        String title,
        List<String> setting,
        List<String> answer,
        List<Section> sections,
        Supplier<List<Picture>> pictures,
        List<Section> review,
        Json fields,
        List<Sheet> sheets,
        Map<String, String> attachments,
        List<Warning> warnings,
        Provenance provenance,
        boolean complete) {
    /** What it takes to make the run again. */
    public record Provenance(Optional<Long> seed, List<Input> inputs, List<Path> pluginJars, ShellCommand command) {}

    /** What a task fills in. A list adds to those before it. */
    public static final class Builder {
        private String kind = "";
        private String title = "";
        private final List<String> setting = new ArrayList<>();
        private final List<String> answer = new ArrayList<>();
        private final List<Section> sections = new ArrayList<>();
        private Supplier<List<Chart>> charts = List::of;
        private final List<Section> review = new ArrayList<>();
        private final Json fields = new Json();
        private final List<Sheet> sheets = new ArrayList<>();
        private final Map<String, String> attachments = new LinkedHashMap<>();
        private final List<Warning> warnings = new ArrayList<>();
        private final List<Input> inputs = new ArrayList<>();
        private Optional<Long> seed = Optional.empty();

        public Builder kind(String value) {
            kind = value;
            return this;
        }

        public Builder title(String value) {
            title = value;
            return this;
        }

        public Builder setting(List<String> value) {
            setting.addAll(value);
            return this;
        }

        public Builder answer(String value) {
            answer.add(value);
            return this;
        }

        public Builder sections(List<Section> value) {
            sections.addAll(value);
            return this;
        }

        /** Those that stand at the top. {@link Section#withCharts} places others. */
        public Builder charts(Supplier<List<Chart>> value) {
            charts = value;
            return this;
        }

        public Builder review(List<Section> value) {
            review.addAll(value);
            return this;
        }

        public Builder sheets(List<Sheet> value) {
            sheets.addAll(value);
            return this;
        }

        public Builder warnings(List<Warning> value) {
            warnings.addAll(value);
            return this;
        }

        public Builder input(Input value) {
            inputs.add(value);
            return this;
        }

        public Builder seed(long value) {
            seed = Optional.of(value);
            return this;
        }

        public Builder field(String name, @Nullable Object value) {
            fields.put(name, value);
            return this;
        }

        public Builder attachment(String name, String text) {
            attachments.put(name, text);
            return this;
        }

        /** The command is given the inputs, since it names their copies. */
        public Document build(
                String task, boolean complete, List<Path> pluginJars, Function<List<Input>, ShellCommand> command) {
            Supplier<List<Chart>> atTheTop = charts;
            List<Section> all =
                    Stream.concat(sections.stream(), review.stream()).toList();
            return new Document(
                    task,
                    kind,
                    title,
                    List.copyOf(setting),
                    List.copyOf(answer),
                    List.copyOf(sections),
                    Suppliers.memoize(() -> Picture.of(atTheTop.get(), all)),
                    List.copyOf(review),
                    fields,
                    List.copyOf(sheets),
                    Map.copyOf(attachments),
                    List.copyOf(warnings),
                    new Provenance(seed, List.copyOf(inputs), pluginJars, command.apply(inputs)),
                    complete);
        }
    }
}
