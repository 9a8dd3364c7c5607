package dev.basketry.tasks.workspace;

import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.study.Study;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Work;
import dev.basketry.tasks.Workspace;
import dev.basketry.tasks.catalog.PluginFolders;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.Usage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** A {@link Host} as programs that embed Basketry see it. */
public final class OpenWorkspace extends Workspace {
    private final Host host;

    private OpenWorkspace(Host host) {
        this.host = host;
    }

    /** What {@link Workspace#open} finds. */
    public static final class Opener implements Workspace.Provider {
        public Opener() {}

        @Override
        public Workspace open(List<Path> pluginFolders, long bytes) {
            return refusing(() -> new OpenWorkspace(Host.lasting(PluginFolders.of(pluginFolders), bytes)));
        }
    }

    @Override
    public List<String> tasks() {
        return host.usages().stream().map(Usage::name).toList();
    }

    @Override
    public List<String> formats() {
        return host.formats().stream().map(Format::name).toList();
    }

    @Override
    public List<String> warnings() {
        return refusing(() -> host.catalog().warnings());
    }

    @Override
    public Study readStudy(Source file) {
        return refusing(() -> host.readStudy(file, StudyReader.Request.WHOLE).study());
    }

    @Override
    public Work prepare(Request request) {
        PreparedWork<?> work = refusing(() -> host.prepare(request));
        return new Work() {
            @Override
            public Duration estimate() {
                return refusing(work::estimate);
            }

            @Override
            public boolean isExact() {
                return refusing(work::isExact);
            }

            @Override
            public Finding run(Monitor monitor) {
                return refusing(() -> work.run(monitor));
            }
        };
    }

    @Override
    public Finding run(Request request, Monitor monitor) {
        return refusing(() -> host.prepare(request, monitor).run(monitor));
    }

    static <T> T refusing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw new RefusedException(e);
        }
    }
}
