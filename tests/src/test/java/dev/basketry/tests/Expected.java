package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Compares a result with stored figures, which may name only a part of it. */
final class Expected {
    private Expected() {}

    static JsonNode resource(String name) {
        try (InputStream in = Expected.class.getResourceAsStream(name)) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code entry} has {@code expect}, a {@code tolerance}, and {@code tolerances} for single keys. */
    static void assertMatches(JsonNode entry, JsonNode actual) {
        compare(entry.get("expect"), actual, entry, "", "");
    }

    private static void compare(JsonNode want, JsonNode got, JsonNode entry, String path, String key) {
        if (want.isObject()) {
            want.properties()
                    .forEach(field -> compare(
                            field.getValue(),
                            got.path(field.getKey()),
                            entry,
                            path + "." + field.getKey(),
                            field.getKey()));
        } else if (want.isArray()) {
            assertThat(got.size()).as(path).isEqualTo(want.size());
            for (int k = 0; k < want.size(); k++) {
                compare(want.get(k), got.get(k), entry, path + "[" + k + "]", key);
            }
        } else if (want.isDouble() && got.isNumber()) {
            assertThat(got.doubleValue())
                    .as(path)
                    .isCloseTo(
                            want.doubleValue(),
                            within(entry.path("tolerances")
                                    .path(key)
                                    .asDouble(entry.get("tolerance").doubleValue())));
        } else {
            assertThat((Object) got).as(path).isEqualTo(want);
        }
    }
}
