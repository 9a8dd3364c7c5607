package dev.basketry.tasks.figures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.engine.result.Estimate;
import dev.basketry.report.document.Table;
import dev.basketry.report.format.CsvFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    private static final Columns<Integer> COLUMNS = Columns.of(
            Column.of("size", "Size", size -> size),
            Column.data("sizes", size -> List.of(size, size)),
            Column.figure(
                    "power",
                    "Power",
                    "a chance",
                    size -> Optional.of(Estimate.simulated(size / 100.0, 0.01)),
                    size -> size < 20));

    @Test
    void oneDeclarationServesTableJsonAndSheet() {
        assertThat(COLUMNS.withPrecision().table(List.of(10, 20)))
                .isEqualTo(new Table(
                        List.of("Size", "Power", "Precision"),
                        List.of(List.of("10", "0.100", "exact"), List.of("20", "0.200", "SE 0.0101"))));
        assertThat(COLUMNS.json(10).fields()).isEqualTo(Map.of("size", 10, "sizes", List.of(10, 10), "power", 0.1));
        assertThat(COLUMNS.json(20).fields()).containsEntry("power_se", 0.01);
        assertThat(CsvFormat.text(COLUMNS.sheet("points", List.of("power"), List.of(10, 20))))
                .isEqualTo("power,size,power_se\n0.1,10,\n0.2,20,0.01\n");
    }

    @Test
    void aSimulationThatNeverVariedDoesNotPassForExact() {
        assertThat(Figures.precision(false, Stream.of(Estimate.simulated(0, 0))))
                .isEqualTo("simulated");
        assertThat(Charts.precision(false, Stream.of(Estimate.simulated(1, 0))))
                .isEqualTo(" Some figures are simulated.");
    }
}
