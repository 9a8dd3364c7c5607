package dev.basketry.tasks.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.multibindings.Multibinder;
import dev.basketry.engine.work.Store;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A format is one class and one binding, and no task knows of it. */
class NewFormatTest {
    private static final class Headings implements Format {
        @Override
        public String name() {
            return "headings";
        }

        @Override
        public byte[] render(Document document) {
            return Format.utf8(
                    document.sections().stream().map(Section::heading).collect(Collectors.joining("\n")));
        }
    }

    @Test
    void aBoundFormatRendersATasksDocument() {
        Host host = Host.of(
                Store.forOneQuestion(),
                new TasksModule(List.of()),
                binder -> Multibinder.newSetBinder(binder, Format.class)
                        .addBinding()
                        .toInstance(new Headings()));
        assertThat(host.prepare(Request.of("keys").with("key", "calibration.alpha"))
                        .run(Monitor.NONE)
                        .text("headings"))
                .isEqualTo("calibration.alpha (required)");
    }
}
