package dev.basketry.tasks.figures;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.report.document.Json;

/** A parameter's declaration as programs read it, whether a plug-in or the study's schema makes it. */
public final class Parameters {
    private Parameters() {}

    public static Json json(Parameter<?> parameter) {
        return new Json()
                .put("name", parameter.name())
                .put("type", parameter.columns().isEmpty() ? parameter.type() : "rows")
                .put("accepts", parameter.accepts())
                .put("default", parameter.fixedDefault())
                .put("default_in_words", parameter.defaultInWords())
                .put("per_basket", parameter.isPerBasket())
                .put("help", parameter.help())
                .put("choices", parameter.choices())
                .put("length", parameter.length())
                .put(
                        "columns",
                        parameter.columns().stream().map(Parameters::json).toList())
                .putAll(range(parameter).fields());
    }

    /** The ends that its range has, in the words of JSON Schema. */
    public static Json range(Parameter<?> parameter) {
        Json json = new Json();
        parameter.lowerBound().ifPresent(end -> json.put(parameter.inRange(end) ? "minimum" : "exclusiveMinimum", end));
        parameter.upperBound().ifPresent(end -> json.put(parameter.inRange(end) ? "maximum" : "exclusiveMaximum", end));
        return json;
    }
}
