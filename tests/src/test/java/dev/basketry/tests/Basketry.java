package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.basketry.runner.cli.Cli;
import dev.basketry.runner.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the command line inside the test's own JVM. */
final class Basketry {
    /** The project's root folder. */
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** What a command did. */
    record Run(int status, String out, String err) {
        /** The printed result of a command that must have succeeded. */
        JsonNode json() {
            assertThat(status).as(err).isZero();
            try {
                return new ObjectMapper().readTree(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** What was printed, with each row of a table on one line where its cells had wrapped. */
        String unwrapped() {
            List<List<String>> rows = new ArrayList<>();
            List<MatchResult> columns = List.of();
            List<String> lines = out.lines().toList();
            for (int k = 0; k < lines.size(); k++) {
                String line = lines.get(k);
                if (line.matches("-+( {2}-+)+")) {
                    columns = Pattern.compile("-+").matcher(line).results().toList();
                }
                if (columns.isEmpty()
                        || !(line.startsWith("  ")
                                || (k + 1 < lines.size() && lines.get(k + 1).startsWith("  ")))) {
                    rows.add(List.of(line));
                    continue;
                }
                List<String> cells = columns.stream()
                        .map(column -> line.substring(
                                        Math.min(column.start(), line.length()), Math.min(column.end(), line.length()))
                                .strip())
                        .toList();
                List<String> above =
                        line.startsWith("  ") && rows.get(rows.size() - 1).size() == cells.size()
                                ? rows.remove(rows.size() - 1)
                                : Collections.nCopies(cells.size(), "");
                rows.add(IntStream.range(0, cells.size())
                        .mapToObj(c -> (above.get(c) + " " + cells.get(c)).strip())
                        .toList());
            }
            return rows.stream().map(cells -> String.join("  ", cells)).collect(Collectors.joining("\n"));
        }

        /** The message of a command that must have been refused. */
        String refusal() {
            assertThat(status).as(out + err).isEqualTo(2);
            assertThat(out).isEmpty();
            assertThat(err).doesNotContain("\tat ", "Exception");
            return err;
        }
    }

    private Basketry() {}

    /** Each argument is a string, a path or a number. */
    static Run run(Object... args) {
        return pipe(new byte[0], args);
    }

    /** Runs a command with this standard input. */
    static Run pipe(byte[] input, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
        int status = Cli.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** What a command that must succeed prints, where standard output is a file. */
    static byte[] bytes(Object... args) {
        StringWriter err = new StringWriter();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), new PrintWriter(err), new PrintWriter(err), false, Optional.of(out));
        assertThat(Cli.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new)))
                .as("%s", err)
                .isZero();
        return out.toByteArray();
    }

    /** Runs a command on a study that is given as text, and asks for JSON. */
    static Run study(String command, String study, Object... options) {
        return pipe(
                study.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of(command, "-", "--format", "json"), Stream.of(options))
                        .toArray());
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }

    /** Each basket of an analysis, as in "Lung 6/20". */
    static List<String> counts(Run run) {
        return run.json()
                .at("/methods/0/baskets")
                .valueStream()
                .map(basket -> basket.get("name").asText() + " " + basket.get("responses") + "/" + basket.get("n"))
                .toList();
    }
}
