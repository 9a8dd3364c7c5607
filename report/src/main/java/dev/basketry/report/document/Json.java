package dev.basketry.report.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. It keeps its order, and writes an empty optional as null and an enum in lower case. */
public final class Json {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public Json put(String name, @Nullable Object value) {
        fields.put(name, plain(value));
        return this;
    }

    public Json putAll(Map<String, ?> more) {
        more.forEach(this::put);
        return this;
    }

    /** The fields, as maps, lists, strings, numbers, booleans and nulls. */
    public Map<String, @Nullable Object> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** A value as {@link #put} stores it. */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Json object) {
            return object.fields();
        } else if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? plain(optional.getAsDouble()) : null;
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        } else if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        } else if (value instanceof List<?> list) {
            return list.stream().map(Json::plain).toList();
        }
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }
}
