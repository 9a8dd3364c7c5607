package dev.basketry.server.stdio;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.report.document.Json;
import dev.basketry.server.wire.Events;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.output.WholeFiles;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.workspace.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads a study, gives back its keys, and saves it if it is sound and the request names a file. */
record StudyOperation(Host host) {
    Json answer(Call call) {
        Source source = ClientFiles.source("study", call.request().object("study"));
        Optional<Path> target = call.request().object("save").text("path").map(ClientFiles::writable);
        StudyFile file = host.cancellable(call, () -> read(source));
        Json event = host.cancellable(call, () -> study(file));
        target.ifPresent(path -> WholeFiles.save(path, file.input().bytes()));
        return event;
    }

    /** A study that leaves its size to {@code sample_size} is sound too, for that search alone. */
    private StudyFile read(Source source) {
        try {
            return host.readStudy(source, StudyReader.Request.WHOLE);
        } catch (InvalidInputException refusal) {
            try {
                return host.readStudy(
                        source, new StudyReader.Request(List.of(), UnaryOperator.identity(), StudyReader.Purpose.SIZE));
            } catch (InvalidInputException again) {
                throw refusal;
            }
        }
    }

    private static Json study(StudyFile file) {
        Plan plan = file.study().plan();
        return Events.of("study")
                .put("typed", file.typed())
                .put("echo", file.echo())
                .put("sizes", plan.sizes())
                .put(
                        "looks",
                        plan.schedules().stream().map(StudyOperation::looks).toList())
                .put("looks_are_fitted", plan.rule().isPresent() || file.study().stoppedBasketsLend());
    }

    private static List<Integer> looks(Schedule schedule) {
        return schedule.looks().stream().map(Look::patients).toList();
    }
}
