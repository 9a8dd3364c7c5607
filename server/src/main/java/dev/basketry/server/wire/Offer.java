package dev.basketry.server.wire;

import dev.basketry.report.document.Json;
import dev.basketry.report.document.Version;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import dev.basketry.tasks.workspace.Host;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a client needs to build its forms or its functions: tasks, formats, study keys, methods and designs. */
public final class Offer {
    private Offer() {}

    public static Json of(Host host) {
        return new Json()
                .put("version", Version.CURRENT)
                .put("tasks", host.usages().stream().map(Offer::json).toList())
                .put("formats", host.formats().stream().map(Format::name).toList())
                .putAll(fields(host, "keys"))
                .putAll(fields(host, "methods"))
                .put("warnings", host.catalog().warnings());
    }

    private static Map<String, @Nullable Object> fields(Host host, String task) {
        return host.prepare(Request.of(task))
                .run(Monitor.NONE)
                .document()
                .fields()
                .fields();
    }

    private static Json json(Usage usage) {
        return new Json()
                .put("name", usage.name())
                .put("summary", usage.summary())
                .put("description", usage.description())
                .put("options", usage.options().stream().map(Offer::json).toList());
    }

    private static Json json(Option<?> option) {
        return new Json()
                .put("name", option.name())
                .put("label", option.label())
                .put("help", option.help())
                .put("kind", option.kind())
                .put("traits", option.traits().stream().sorted().toList());
    }
}
