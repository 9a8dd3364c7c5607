package dev.basketry.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.DayNumbers;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the reader makes of a file. Options are given, and messages are spelt, as on a command line. */
record Outcome(Optional<TrialData> read, List<Problem> problems) {
    static Outcome of(byte[] file, Object... words) {
        try {
            return new Outcome(Optional.of(DataReader.read(new InputFile("file", file), options(words))), List.of());
        } catch (InvalidInputException e) {
            return new Outcome(Optional.empty(), e.problems());
        }
    }

    /** A "~" ends a line. A space parts the options, "_" stands for a space in one, and "-" for none. */
    static Outcome ofLines(String file, String options) {
        return of(
                file.replace('~', '\n').getBytes(StandardCharsets.UTF_8),
                Stream.of(options.split(" ", -1))
                        .filter(word -> !word.equals("-"))
                        .map(word -> word.replace('_', ' '))
                        .toArray());
    }

    private static DataOptions options(Object... words) {
        ListMultimap<String, String> given = ArrayListMultimap.create();
        for (int k = 0; k < words.length; k++) {
            String name = words[k].toString().substring(2);
            given.put(
                    name,
                    k + 1 < words.length && !words[k + 1].toString().startsWith("--") ? words[++k].toString() : "");
        }
        Function<String, Optional<String>> one =
                name -> given.get(name).stream().findFirst();
        Function<String, List<String>> list = name -> given.get(name).stream()
                .flatMap(Pattern.compile(",")::splitAsStream)
                .toList();
        Function<String, Set<Integer>> rows =
                name -> list.apply(name).stream().map(Integer::valueOf).collect(Collectors.toSet());
        Function<String, Map<String, String>> pairs = name -> given.get(name).stream()
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> Observation.key(pair[0]), pair -> pair[1]));
        return new DataOptions(
                new DataOptions.FileOptions(
                        one.apply("sheet"), one.apply("encoding").map(Charset::forName)),
                Stream.of(Role.values())
                        .filter(role -> given.containsKey(role.optionName()))
                        .collect(Collectors.toMap(
                                role -> role,
                                role -> given.get(role.optionName()).get(0))),
                given.get("ignore-column"),
                Stream.of(Doubt.values())
                        .filter(doubt -> list.apply("accept").contains(doubt.word()))
                        .collect(Collectors.toSet()),
                new DataOptions.RowOptions(
                        given.get("where"),
                        rows.apply("skip-row"),
                        rows.apply("keep-row"),
                        given.get("not-total"),
                        given.containsKey("ids-restart"),
                        one.apply("hidden-rows").map("read"::equals),
                        given.containsKey("plain-counts")),
                new DataOptions.ResponseOptions(
                        list.apply("responding"),
                        list.apply("also-responding"),
                        list.apply("not-responding"),
                        list.apply("not-evaluable"),
                        list.apply("pending"),
                        given.containsKey("drop-not-evaluable")),
                new DataOptions.DateOptions(
                        one.apply("data-cutoff"),
                        Optional.empty(),
                        one.apply("day-numbers").map(word -> word.equals("r") ? DayNumbers.R : DayNumbers.SAS),
                        one.apply("undated").map("known"::equals),
                        Optional.empty(),
                        0),
                pairs.apply("rename"),
                pairs.apply("status"),
                list.apply("baskets"),
                given.containsKey("interim") ? Readout.INTERIM : Readout.UNSTATED,
                given.containsKey("toxicity"));
    }

    /** Each basket, as in "Lung 6/20", or "Lung 6/20+2" with 2 pending. */
    static List<String> counts(Outcome outcome) {
        return outcome.data().baskets().stream()
                .map(basket -> basket.name() + " " + basket.responses() + "/" + basket.patients()
                        + (basket.enrolment().pending() > 0
                                ? "+" + basket.enrolment().pending()
                                : ""))
                .toList();
    }

    boolean isRefused() {
        return read.isEmpty();
    }

    TrialData data() {
        assertThat(problems).isEmpty();
        return read.orElseThrow();
    }

    String warnings() {
        return spelt(data().warnings().stream().map(Warning::inFull));
    }

    /** A line for each problem. */
    String refusal() {
        assertThat(read).isEmpty();
        return spelt(problems.stream().map(Problem::inFull));
    }

    private static String spelt(Stream<Phrase> phrases) {
        return phrases.map(phrase -> phrase.spelt(option -> "--" + option.name()
                        + option.value().map(value -> " " + value).orElse("")))
                .collect(Collectors.joining("\n"));
    }
}
