package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random edits of the form are made to a plain model too. The study that the page writes must say just what the model does. */
class WorkbenchRandomEditsIT extends InBrowsers {
    private static final String STUDY = """
            # the head
            baskets: [A, B, C, D] # names
            size: [20, 20, 14, 20] # sizes
            null_rate: # rates
              - 0.1
              - 0.1
              - 0.2
              - 0.1
            target_rate: 0.6 # hoped for
            min_responses: {B: 2} # least
            # the design
            design: {id: futility, looks: [[8], [8], [5], [8]], stop_at_most: [0]}
            calibration: {alpha: 0.1, scenarios: [some]}
            scenarios:
              none: 0.05 # quiet
              some: [0.05, 0.5, 0.5, 0.5] # mixed
            methods:
              M: {id: local-pp-peb, a: [2, 0.5, 0.5, 0.5]} # borrows
            sensitivity: {size_factors: [[1, 1, 1, 0.5]]}
            tune: {method: M, grid: {a: [[1, 3, 1, 1]]}}
            sample_size: {method: M, scenario: some, power: 0.8, from: 15, to: 16, fixed: [C, D]}
            # the foot
            """;

    /** What may be typed in each column. */
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "size", List.of("12", "15", "30"),
            "null_rate", List.of("0.05", "0.25"),
            "target_rate", List.of("0.5", "0.7"),
            "min_responses", List.of("0", "3"),
            "design/looks", List.of("4", "9"),
            "scenarios/none", List.of("0", "0.01"),
            "scenarios/some", List.of("0.02", "0.8"),
            "methods/M/a", List.of("0.25", "4"));

    private static final String GRID = "tune/grid/a/0";
    private static final String FACTORS = "sensitivity/size_factors/0";
    private static final List<String> NAMES =
            List.of("A", "AB", "B", "B2", "1.10", "true", "a: b", "Été, {x}", "id", "Others");

    private record Basket(String name, Map<String, String> own, boolean fixed) {}

    private final Random random = new Random(30);
    private final Map<String, String> defaults = new HashMap<>(Map.of(
            "size",
            "20",
            "null_rate",
            "0.1",
            "target_rate",
            "0.6",
            "min_responses",
            "1",
            "design/looks",
            "8",
            "scenarios/none",
            "0.05",
            "scenarios/some",
            "0.5",
            "methods/M/a",
            "0.5",
            GRID,
            "1",
            FACTORS,
            "1"));
    private final List<Basket> baskets = new ArrayList<>(List.of(
            new Basket("A", new HashMap<>(Map.of("scenarios/some", "0.05", "methods/M/a", "2")), false),
            new Basket("B", new HashMap<>(Map.of("min_responses", "2", GRID, "3")), false),
            new Basket("C", new HashMap<>(Map.of("size", "14", "null_rate", "0.2", "design/looks", "5")), true),
            new Basket("D", new HashMap<>(Map.of(FACTORS, "0.5")), true)));

    @Test
    void theFormAndAPlainModelAgree() throws Exception {
        serve(java.nio.file.Files.writeString(folder.resolve("random.yaml"), STUDY));
        // The columns that come and go then stay.
        screen.type("key:min_responses/B", "2");
        screen.type("key:methods/M/a/A", "2");
        screen.type("key:calibration/alpha", "");
        screen.type("key:calibration/alpha", "0.1");
        for (int step = 0; step < 120; step++) {
            edit(
                    random.nextInt(baskets.size()),
                    any(COLUMNS.keySet().stream().sorted().toList()));
            if (step % 10 == 9) {
                check(screen.yaml());
            }
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<String> names() {
        return baskets.stream().map(Basket::name).toList();
    }

    private void edit(int k, String column) throws IOException {
        Basket basket = baskets.get(k);
        String cell = "key:" + column + "/"
                + browser.evaluate("encodeURIComponent(" + Browser.JSON.writeValueAsString(basket.name()) + ")")
                        .asText();
        String value = any(COLUMNS.get(column));
        switch (random.nextInt(9)) {
            case 0, 1 -> {
                screen.retype(cell, value);
                basket.own().put(column, value);
            }
            case 2 -> {
                screen.retype(cell, "");
                basket.own().remove(column);
            }
            case 3 -> {
                screen.retype("key:" + column, value);
                defaults.put(column, value);
            }
            case 4 -> {
                String name = any(NAMES);
                screen.retype("basket:" + k, name);
                baskets.set(k, new Basket(names().contains(name) ? basket.name() : name, basket.own(), basket.fixed()));
            }
            case 5 -> {
                screen.press("Add a basket");
                screen.until("document.activeElement.id === 'basket:" + baskets.size() + "'");
                baskets.add(new Basket(screen.value("basket:" + baskets.size()), new HashMap<>(), false));
            }
            case 6 -> {
                if (baskets.size() > 2) {
                    screen.click(".baskets tbody tr:nth-child(" + (k + 2) + ") .remove");
                    baskets.remove(k);
                }
            }
            case 7 -> {
                screen.focus("basket:" + k + ":handle");
                browser.press(Browser.Key.UP);
                baskets.add(Math.max(0, k - 1), baskets.remove(k));
            }
            default -> {
                screen.retype(cell, "0.123");
                browser.press('z', true);
            }
        }
        screen.leave();
    }

    private void check(String yaml) {
        JsonNode said = Browser.JSON.valueToTree(echo(yaml));
        assertThat(said.get("baskets").valueStream().map(JsonNode::asText))
                .as(yaml)
                .containsExactlyElementsOf(names());
        assertThat(said.at("/sample_size/fixed").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(
                        baskets.stream().filter(Basket::fixed).map(Basket::name).toList());
        defaults.forEach((column, fallback) -> {
            JsonNode values = said.at("/" + column);
            boolean isList = column.equals("design/looks");
            for (int k = 0; k < baskets.size(); k++) {
                JsonNode own = (isList ? values.get(0) : values).isArray() ? values.get(k) : values;
                assertThat((isList ? own.get(0) : own).asDouble())
                        .as("%s of %s in%n%s", column, baskets.get(k).name(), yaml)
                        .isEqualTo(Double.parseDouble(baskets.get(k).own().getOrDefault(column, fallback)));
            }
        });
        assertThat(comments(yaml)).as(yaml).isEqualTo(comments(STUDY));
    }
}
