package dev.basketry.server.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON object that a client sent. A field that is null counts as left out, and one of the wrong type is refused. */
public record Message(Map<String, Object> fields) {
    /** The largest message: the largest data file in Base64, with room to spare. */
    public static final int MAX_BYTES = 32 << 20;

    private static final int MAX_DEPTH = 30;
    private static final int MAX_TOKENS = 500_000;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxStringLength(MAX_BYTES)
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static Message parse(byte[] bytes) {
        try {
            if (wrapped(JSON.readValue(bytes, Object.class)) instanceof Message message) {
                return message;
            }
            throw refusal("the request is not a JSON object");
        } catch (IOException e) {
            throw refusal("the request is not valid JSON ("
                    + (e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage()) + ")");
        }
    }

    /** With each object in it as a message. */
    private static Object wrapped(@Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            return new Message(object.entrySet().stream()
                    .filter(field -> field.getValue() != null)
                    .collect(Collectors.toMap(
                            field -> field.getKey().toString(),
                            field -> wrapped(field.getValue()),
                            (first, second) -> first,
                            LinkedHashMap::new)));
        }
        if (value == null) {
            throw refusal("the request holds a null where a value should be");
        }
        return value instanceof List<?> items
                ? items.stream().map(Message::wrapped).toList()
                : value;
    }

    public Optional<String> text(String name) {
        return get(name, String.class, "text");
    }

    public String requiredText(String name) {
        return text(name).orElseThrow(() -> refusal("the request has no " + name));
    }

    public boolean flag(String name) {
        return get(name, Boolean.class, "true or false").orElse(false);
    }

    public Optional<Number> number(String name) {
        return get(name, Number.class, "a number");
    }

    /** An empty object if it is left out. */
    public Message object(String name) {
        return get(name, Message.class, "an object").orElse(new Message(Map.of()));
    }

    /** An empty list if it is left out. */
    public List<Message> objects(String name) {
        List<?> items = get(name, List.class, "a list").orElse(List.of());
        if (!items.stream().allMatch(Message.class::isInstance)) {
            throw refusal("the request's " + name + " must hold objects");
        }
        return items.stream().map(Message.class::cast).toList();
    }

    private <T> Optional<T> get(String name, Class<T> type, String words) {
        Object value = fields.get(name);
        if (value != null && !type.isInstance(value)) {
            throw refusal("the request's " + name + " must be " + words);
        }
        return Optional.ofNullable(type.cast(value));
    }

    static InvalidInputException refusal(String cause) {
        return Place.NOWHERE.refusal(cause, "See the manual's page on calling Basketry from other programs.");
    }
}
