package dev.basketry.data.cells;

import java.math.BigDecimal;
import java.util.Optional;

/** A number or a day, by which cells can be put in order. A date such as 01/02/2025 could be two days, and is neither. */
public record Magnitude(BigDecimal value, boolean isDate) {
    public static Optional<Magnitude> of(String cell) {
        return CellValues.decimal(cell)
                .map(number -> new Magnitude(number, false))
                .or(() -> DateCell.of(cell)
                        .certain()
                        .map(day -> new Magnitude(BigDecimal.valueOf(day.toEpochDay()), true)));
    }
}
