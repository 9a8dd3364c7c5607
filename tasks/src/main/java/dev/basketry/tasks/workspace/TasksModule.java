package dev.basketry.tasks.workspace;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import dev.basketry.report.format.CsvFormat;
import dev.basketry.report.format.FiguresFormat;
import dev.basketry.report.format.Format;
import dev.basketry.report.format.HtmlFormat;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.report.format.LatexFormat;
import dev.basketry.report.format.TextFormat;
import dev.basketry.report.office.ExcelFormat;
import dev.basketry.report.office.WordFormat;
import dev.basketry.tasks.analyze.AnalyzeTask;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Discovery;
import dev.basketry.tasks.compare.CompareTask;
import dev.basketry.tasks.keys.KeysTask;
import dev.basketry.tasks.methods.MethodsTask;
import dev.basketry.tasks.plan.PlanTask;
import dev.basketry.tasks.size.SizeTask;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.sweep.SweepTask;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.timeline.TimelineTask;
import dev.basketry.tasks.tune.TuneTask;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;

/** Binds the tasks and the formats. Every front end lists them from here, so a new one needs no other edit. */
final class TasksModule extends AbstractModule {
    private static final List<Class<? extends Task>> TASKS = List.of(
            CompareTask.class,
            PlanTask.class,
            TuneTask.class,
            SizeTask.class,
            SweepTask.class,
            TimelineTask.class,
            AnalyzeTask.class,
            MethodsTask.class,
            KeysTask.class);
    private static final List<Class<? extends Format>> FORMATS = List.of(
            TextFormat.class,
            JsonFormat.class,
            CsvFormat.class,
            LatexFormat.class,
            HtmlFormat.class,
            WordFormat.class,
            ExcelFormat.class,
            FiguresFormat.class);

    private final List<Path> pluginFolders;

    TasksModule(List<Path> pluginFolders) {
        this.pluginFolders = pluginFolders;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        bind(StudyReader.class);
        Multibinder<Task> tasks = Multibinder.newSetBinder(binder(), Task.class);
        TASKS.forEach(task -> tasks.addBinding().to(task));
        Multibinder<Format> formats = Multibinder.newSetBinder(binder(), Format.class);
        FORMATS.forEach(format -> formats.addBinding().to(format));
    }

    /** The plug-ins are looked for when a task first asks its provider for them. */
    @Provides
    @Singleton
    Catalog catalog() {
        return Discovery.catalog(pluginFolders);
    }
}
