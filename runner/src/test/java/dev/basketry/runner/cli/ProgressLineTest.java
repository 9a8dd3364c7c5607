package dev.basketry.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.engine.work.Progress;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();
    private final AtomicLong nanos = new AtomicLong();

    private String run(boolean interactive, long secondsToAQuarter) {
        Progress line = new ProgressLine(
                new Terminal(
                        InputStream.nullInputStream(),
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(err),
                        interactive),
                nanos::get);
        line.advanced("evaluation", 0);
        nanos.addAndGet(Duration.ofSeconds(secondsToAQuarter).toNanos());
        line.advanced("evaluation", 0.25);
        line.advanced("evaluation", 1);
        return err.toString();
    }

    @Test
    void aLongRunShowsTheTimeLeftAndThenClearsTheLine() {
        assertThat(run(true, 100)).contains("evaluation 25%, about 5 min left").matches("(?s).*\r +\r");
    }

    @Test
    void aShortRunShowsNothing() {
        assertThat(run(true, 1)).isEmpty();
    }

    @Test
    void aPipeGetsNothing() {
        assertThat(run(false, 100)).isEmpty();
    }
}
