package dev.basketry.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoTest {
    private record Square(int of, AtomicInteger calls) implements Memo.Key<Integer> {
        @Override
        public Integer compute() {
            calls.incrementAndGet();
            return of * of;
        }
    }

    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void threadsShareOneComputation() {
        Memo memo = Memo.create();
        assertThat(IntStream.range(0, 10_000)
                        .parallel()
                        .allMatch(k -> memo.get(new Square(k % 50, calls)) == (k % 50) * (k % 50)))
                .isTrue();
        assertThat(calls).hasValue(50);
    }

    @Test
    void whatIsInUseStaysAndTheRestIsDropped() {
        Memo memo = Memo.ofBytes(10_000);
        AtomicInteger hotCalls = new AtomicInteger();
        for (int k = 0; k < 1000; k++) {
            memo.get(new Square(-1, hotCalls));
            memo.get(new Square(k, calls));
        }
        memo.get(new Square(0, calls));
        assertThat(hotCalls).hasValue(1);
        assertThat(calls).hasValue(1001);
    }
}
