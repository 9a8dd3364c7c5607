package dev.basketry.runner.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.MapBinder;
import dev.basketry.engine.Engine;
import dev.basketry.runner.catalog.Catalog;
import dev.basketry.runner.catalog.Discovery;
import dev.basketry.runner.output.CsvWriter;
import dev.basketry.runner.output.JsonWriter;
import dev.basketry.runner.output.ResultWriter;
import dev.basketry.runner.output.TextWriter;
import dev.basketry.runner.report.ReportWriter;
import dev.basketry.runner.study.StudyReader;
import java.nio.file.Path;
import java.util.List;

/** Wires the discovered plug-ins, the readers and the writers into the commands. */
final class RunnerModule extends AbstractModule {
    private final Terminal terminal;
    private final List<Path> pluginFolders;

    RunnerModule(Terminal terminal, List<Path> pluginFolders) {
        this.terminal = terminal;
        this.pluginFolders = pluginFolders;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        bind(Terminal.class).toInstance(terminal);
        MapBinder<Format, ResultWriter> writers = MapBinder.newMapBinder(binder(), Format.class, ResultWriter.class);
        writers.addBinding(Format.TABLE).toInstance(new TextWriter());
        writers.addBinding(Format.JSON).toInstance(new JsonWriter());
        writers.addBinding(Format.CSV).toInstance(new CsvWriter());
    }

    @Provides
    @Singleton
    Catalog catalog() {
        return Discovery.catalog(pluginFolders, warning -> terminal.tell("warning", warning));
    }

    @Provides
    StudyReader studyReader(Catalog catalog) {
        return new StudyReader(catalog);
    }

    @Provides
    ReportWriter reportWriter(Catalog catalog) {
        return new ReportWriter(catalog.pluginJars());
    }

    @Provides
    Engine engine() {
        return Engine.create().withProgress(new ProgressLine(terminal, System::nanoTime));
    }
}
