package dev.basketry.tasks.keys;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Installed;
import dev.basketry.tasks.figures.Parameters;
import dev.basketry.tasks.study.schema.SearchSchema;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.schema.StudySchema;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The study's schema as a JSON Schema, with the plug-ins that are installed. It checks types and ranges, not how keys fit together. */
record JsonSchema(Catalog catalog) {
    Json ofStudy() {
        return new Json()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "A Basketry study")
                .putAll(mapping(properties(StudySchema.KEYS), required(StudySchema.KEYS))
                        .fields());
    }

    private Json properties(List<StudyKey<?>> keys) {
        Json properties = new Json();
        keys.forEach(key -> properties.put(
                key.name(), described(key.help(), key.defaultInWords().isPresent(), value(key))));
        return properties;
    }

    private static List<String> required(List<StudyKey<?>> keys) {
        return keys.stream()
                .filter(key -> key.defaultInWords().isEmpty())
                .map(StudyKey::name)
                .toList();
    }

    private Json value(StudyKey<?> key) {
        Json name = new Json().put("type", List.of("string", "number", "boolean"));
        Json own = mapping(properties(key.acceptedKeys()), required(key.keys()));
        Supplier<Json> plain = () -> value(key.parameter().orElseThrow());
        return switch (key.kind()) {
            case VALUE -> plain.get();
            case TEXT, METHOD_LABEL, SCENARIO_NAME -> name;
            case IGNORED -> new Json();
            case SEED -> type("integer");
            case BASKETS ->
                anyOf(List.of(plain.get(), list(name), type("string").put("pattern", "^[^-+.0-9][^,;]*$")));
            case SECTION ->
                anyOf(Stream.concat(
                                Stream.of(own),
                                key.keys().stream()
                                        .filter(inner -> inner.name().equals("id"))
                                        .map(this::value))
                        .toList());
            case DESIGN -> plugins(catalog.designs(), key);
            case METHODS -> named(plugins(catalog.methods(), key));
            case SCENARIOS -> anyOf(List.of(named(plain.get()), new Json().put("const", StudySchema.BALANCED)));
            case TEXTS, SCENARIO_NAMES, BASKET_NAMES -> oneOrList(name);
            case GRID -> named(anyOf(List.of(oneOrList(perBasket(type("number"))), own)));
            case WEIGHTS, BY_SCENARIO -> named(plain.get());
            case COHORTS -> named(own);
            case GRIDS -> named(value(SearchSchema.GRID));
            case FACTORS -> type("object");
            case CHANGES -> named(type("object"));
            case CHOICES -> anyOf(List.of(oneOrList(plain.get()), type("object")));
            case BELIEFS -> oneOrList(own);
            case BELIEVED_RATES ->
                perBasket(anyOf(List.of(
                        number("number", key.parameter().orElseThrow()),
                        mapping(
                                new Json()
                                        .put(
                                                "beta",
                                                numbers(type("number").put("exclusiveMinimum", 0), OptionalInt.of(2))),
                                List.of("beta")))));
            case VALUE_OR_LABEL -> anyOf(List.of(plain.get(), type("string")));
        };
    }

    /** An id alone, or a mapping with the id, the plug-in's parameters and the key's own keys. */
    private Json plugins(List<? extends Installed<?>> installed, StudyKey<?> key) {
        List<Json> choices = new ArrayList<>(List.of(
                new Json().put("enum", installed.stream().map(Installed::id).toList())));
        for (Installed<?> plugin : installed) {
            Json properties = new Json()
                    .put(
                            "id",
                            new Json()
                                    .put("const", plugin.id())
                                    .put("description", plugin.descriptor().title()));
            List<String> required = new ArrayList<>(List.of("id"));
            for (Parameter<?> parameter : plugin.descriptor().parameters()) {
                boolean optional = parameter.defaultInWords().isPresent();
                properties.put(parameter.name(), described(parameter.help(), optional, value(parameter)));
                required.addAll(optional ? List.of() : List.of(parameter.name()));
            }
            choices.add(mapping(properties.putAll(properties(key.keys()).fields()), required));
        }
        return anyOf(choices);
    }

    private static Json value(Parameter<?> parameter) {
        if (!parameter.columns().isEmpty()) {
            int width = parameter.columns().size();
            Json rows = list(type("array")
                    .put(
                            "items",
                            parameter.columns().stream().map(JsonSchema::value).toList())
                    .put("minItems", width)
                    .put("maxItems", width));
            return parameter.isPerBasket() ? perBasket(rows) : rows;
        }
        Json one = switch (parameter.type()) {
            case NUMBER -> number("number", parameter);
            case INTEGER -> number("integer", parameter);
            case NUMBERS -> numbers(number("number", parameter), parameter.length());
            case INTEGERS -> numbers(number("integer", parameter), parameter.length());
            case FLAG -> type("boolean");
            // YAML reads a choice such as 2 as a number.
            case CHOICE ->
                new Json()
                        .put(
                                "enum",
                                parameter.choices().stream()
                                        .flatMap(word -> word.matches("\\d{1,9}")
                                                ? Stream.of(word, Integer.valueOf(word))
                                                : Stream.of(word))
                                        .toList());
        };
        return parameter.isPerBasket() ? perBasket(one) : one;
    }

    private static Json number(String type, Parameter<?> parameter) {
        return type(type).putAll(Parameters.range(parameter).fields());
    }

    private static Json numbers(Json item, OptionalInt length) {
        return length.isPresent() ? list(item).put("minItems", length).put("maxItems", length) : oneOrList(item);
    }

    /** A null counts as a key that was left out. */
    private static Json described(String help, boolean optional, Json value) {
        return new Json()
                .put("description", help)
                .putAll((optional ? anyOf(List.of(value, type("null"))) : value).fields());
    }

    private static Json mapping(Json properties, List<String> required) {
        return type("object")
                .put("properties", properties)
                .put("required", required)
                .put("additionalProperties", false);
    }

    private static Json oneOrList(Json one) {
        return anyOf(List.of(one, list(one)));
    }

    private static Json perBasket(Json one) {
        return anyOf(List.of(one, list(one), named(anyOf(List.of(one, type("null"))))));
    }

    private static Json named(Json value) {
        return type("object").put("additionalProperties", value);
    }

    private static Json list(Json item) {
        return type("array").put("items", item);
    }

    private static Json anyOf(List<Json> choices) {
        return choices.size() == 1 ? choices.get(0) : new Json().put("anyOf", choices);
    }

    private static Json type(String name) {
        return new Json().put("type", name);
    }
}
