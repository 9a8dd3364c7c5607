package dev.basketry.server.wire;

import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import java.util.Base64;
import java.util.Map;
import java.util.function.BiFunction;

/** Turns a client's inputs into a request. A file comes as its contents, so that a client can name none on this machine. */
public final class Requests {
    private Requests() {}

    /** Each input is a plain value, a list of them, or a file: {@code {name, text}} or {@code {name, base64}}. */
    public static Request of(Message message) {
        return of(message, Requests::source);
    }

    /** The same, with another way to read a file's input. */
    public static Request of(Message message, BiFunction<String, Message, Source> files) {
        Request request = Request.of(message.requiredText("task"));
        for (Map.Entry<String, Object> input : message.object("inputs").fields().entrySet()) {
            request = request.with(
                    input.getKey(),
                    input.getValue() instanceof Message file ? files.apply(input.getKey(), file) : input.getValue());
        }
        return request;
    }

    public static Source source(String input, Message file) {
        String name = file.text("name").orElse(input);
        try {
            Source source = file.text("base64")
                    .map(encoded -> Source.of(name, Base64.getDecoder().decode(encoded.replace("\n", ""))))
                    .orElseGet(() -> Source.of(name, file.requiredText("text")));
            return file.flag("data_frame") ? source.asDataFrame() : source;
        } catch (IllegalArgumentException e) {
            throw Message.refusal("the base64 of " + input + " cannot be decoded");
        }
    }
}
