package dev.basketry.tests;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Results against those of other programs. Each entry of the resources names its source. */
class ExactValuesTest {
    @TestFactory
    Stream<DynamicTest> resultsMatchTheStoredFigures() {
        return Stream.of("exact/compare.json", "exact/design.json")
                .flatMap(name -> Expected.resource(name).valueStream())
                .map(entry -> DynamicTest.dynamicTest(
                        entry.get("name").asText(),
                        () -> Expected.assertMatches(
                                entry,
                                Basketry.study(
                                                entry.get("command").asText(),
                                                entry.get("study").toString())
                                        .json())));
    }
}
