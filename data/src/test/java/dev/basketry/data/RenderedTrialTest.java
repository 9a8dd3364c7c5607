package dev.basketry.data;

import static dev.basketry.data.Outcome.counts;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A known trial, however it is laid out and saved, gives its counts back, or a message that names what is in the way. */
final class RenderedTrialTest {
    private static final List<String> NAMES = List.of("Lung", "Bile duct", "Thyroïde", "HER2+", "HER2-", "Head & neck");

    record Cohort(int complete, int partial, int stable, int progressive) {
        int n() {
            return complete + partial + stable + progressive;
        }

        int y() {
            return complete + partial;
        }

        String percent() {
            return String.format(Locale.ROOT, "%.1f", 100.0 * y() / n());
        }
    }

    enum Layout {
        PLAIN("basket|n|responses", c -> c.n() + "|" + c.y()),
        PERCENTAGES("Tumour type|N|Responders, n (%)", c -> c.n() + "|" + c.y() + " (" + c.percent() + "%)"),
        BARE_PERCENTAGES("Cohort|No. of patients|ORR, n (%)", c -> c.n() + "|" + c.y() + " (" + c.percent() + ")"),
        PERCENTAGES_FIRST("Cohort|N|ORR, % (n)", c -> c.n() + "|" + c.percent() + " (" + c.y() + ")"),
        FRACTIONS("Cohort|ORR", c -> c.percent() + "% (" + c.y() + "/" + c.n() + ")"),
        FOOTNOTES("Cohort|Patients\u1D43|Responses", c -> c.n() + "\u00B9|" + c.y() + "*"),
        BOTH_NS("Cohort|N|n|ORR (%)", c -> c.n() + "|" + c.y() + "|" + c.percent()),
        CATEGORIES(
                "Cohort|N|CR|Partial response, n|SD|PD",
                c -> c.n() + "|" + c.complete() + "|" + c.partial() + "|" + c.stable() + "|" + c.progressive());

        final String header;

        @SuppressWarnings("ImmutableEnumChecker") // a function with no state
        final Function<Cohort, String> cells;

        Layout(String header, Function<Cohort, String> cells) {
            this.header = header;
            this.cells = cells;
        }
    }

    enum Medium {
        COMMAS,
        SEMICOLONS,
        TABS,
        MARKDOWN,
        R_CSV,
        R_TABLE,
        WORKBOOK
    }

    enum Extra {
        NOTHING,
        TITLE,
        FOOTNOTE,
        COMMENT,
        TOTAL,
        TRANSPOSED
    }

    @Provide
    Arbitrary<List<Cohort>> trials() {
        Arbitrary<Integer> some = Arbitraries.integers().between(0, 6);
        return Combinators.combine(some, some, some, Arbitraries.integers().between(2, 9))
                .as(Cohort::new)
                .list()
                .ofMinSize(2)
                .ofMaxSize(NAMES.size());
    }

    @Property(tries = 300, seed = "7")
    void tablesOfCounts(
            @ForAll("trials") List<Cohort> trial, @ForAll Layout layout, @ForAll Medium medium, @ForAll Extra extra) {
        List<List<String>> rows = new ArrayList<>(List.of(cells(layout.header)));
        for (int k = 0; k < trial.size(); k++) {
            rows.add(cells(NAMES.get(k) + "|" + layout.cells.apply(trial.get(k))));
        }
        Cohort sum = trial.stream()
                .reduce((a, b) -> new Cohort(
                        a.complete() + b.complete(),
                        a.partial() + b.partial(),
                        a.stable() + b.stable(),
                        a.progressive() + b.progressive()))
                .orElseThrow();
        boolean byR = medium == Medium.R_CSV || medium == Medium.R_TABLE;
        switch (byR && extra != Extra.TOTAL ? Extra.NOTHING : extra) {
            case TITLE -> rows.add(0, List.of("Table 2. Response by cohort"));
            case FOOTNOTE -> rows.add(List.of("a Two patients were still on treatment at the cut-off."));
            case COMMENT -> rows.add(2, cells("# Breast|" + layout.cells.apply(trial.get(0))));
            case TOTAL -> rows.add(cells("All|" + layout.cells.apply(sum)));
            case TRANSPOSED -> {
                List<List<String>> upright = List.copyOf(rows);
                rows.clear();
                IntStream.range(0, upright.get(0).size())
                        .forEach(k ->
                                rows.add(upright.stream().map(row -> row.get(k)).toList()));
            }
            case NOTHING -> {}
        }
        Outcome run = Outcome.of(save(rows, medium));
        if (run.isRefused()) {
            // The only doubt that these tables can raise is a basket that happens to be the sum of the others.
            assertThat(run.refusal()).contains("may be a total", "--not-total");
            assertCounts(Outcome.of(save(rows, medium), "--baskets", String.join(",", NAMES)), trial);
        } else {
            assertCounts(run, trial);
        }
    }

    @Property(tries = 200, seed = "7")
    void listings(
            @ForAll("trials") List<Cohort> trial,
            @ForAll Medium medium,
            @ForAll("labels") List<String> labels,
            @ForAll boolean idsRestart,
            @ForAll boolean namedOnce,
            @ForAll boolean footnote) {
        List<List<String>> rows = new ArrayList<>(List.of(cells("Patient|Cohort|Size|Response")));
        for (int k = 0; k < trial.size(); k++) {
            Cohort cohort = trial.get(k);
            for (int i = 0; i < cohort.n(); i++) {
                int category =
                        i < cohort.complete() ? 0 : i < cohort.y() ? 1 : i < cohort.y() + cohort.stable() ? 2 : 3;
                rows.add(List.of(
                        String.valueOf(idsRestart ? i + 1 : rows.size()),
                        namedOnce && i > 0 ? "" : NAMES.get(k),
                        String.valueOf(20 + i),
                        labels.get(category)));
            }
        }
        if (footnote && medium != Medium.R_CSV && medium != Medium.R_TABLE) {
            rows.add(cells("CR|complete response; PR||partial response"));
        }
        assertCounts(Outcome.of(save(rows, medium)), trial);
    }

    @Provide
    Arbitrary<List<String>> labels() {
        return Arbitraries.of(
                        "CR|PR|SD|PD",
                        "1|1|0|0",
                        "iCR|iPR|iSD|iCPD",
                        "CR - Complete response|Partial response (PR)|SD: Stable disease|Inevaluable",
                        "1, Complete Response|2, Partial Response|3, Stable Disease|4, Progressive Disease",
                        "TRUE|Yes|FALSE|No")
                .map(RenderedTrialTest::cells);
    }

    private static void assertCounts(Outcome run, List<Cohort> trial) {
        assertThat(counts(run))
                .containsExactlyElementsOf(IntStream.range(0, trial.size())
                        .mapToObj(k -> NAMES.get(k) + " " + trial.get(k).y() + "/"
                                + trial.get(k).n())
                        .toList());
    }

    private static List<String> cells(String line) {
        return List.of(line.split("\\|", -1));
    }

    private static byte[] save(List<List<String>> rows, Medium medium) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < rows.size(); k++) {
            List<String> row = rows.get(k);
            List<String> quoted = row.stream().map(cell -> '"' + cell + '"').toList();
            text.append(
                            switch (medium) {
                                case COMMAS -> String.join(",", quoted);
                                case SEMICOLONS -> String.join(";", quoted) + "\r";
                                case TABS -> String.join("\t", row);
                                case MARKDOWN -> "| " + String.join(" | ", row) + " |" + (k == 0 ? "\n|---|:-:|" : "");
                                case R_CSV -> "\"" + (k == 0 ? "" : k) + "\"," + String.join(",", quoted);
                                case R_TABLE -> (k == 0 ? "" : "\"" + k + "\" ") + String.join(" ", quoted);
                                case WORKBOOK ->
                                    String.join(
                                            ",",
                                            row.stream()
                                                    .map(cell -> cell.replace("&", "&amp;")
                                                            .replace(",", "&#44;"))
                                                    .toList());
                            })
                    .append('\n');
        }
        return medium == Medium.WORKBOOK
                ? Workbooks.of(Workbooks.rows(text.toString()))
                : text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
