package dev.basketry.core.plugin;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A checked table. It may be large, and is part of the keys of its fits, so it is packed and keeps its hash. */
final class Rows extends AbstractList<List<Number>> implements RandomAccess {
    private final List<Parameter<? extends Number>> columns;
    private final double[] cells;
    private int hash; // worked out at need; a race only does so twice

    private Rows(List<Parameter<? extends Number>> columns, double[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** Refuses the first row at fault, since a table is made by a program, which repeats its mistake. */
    static Rows checked(Object given, List<Parameter<? extends Number>> columns) {
        if (given instanceof Rows rows && rows.columns.equals(columns)) {
            return rows;
        }
        String remedy = "Give a list of rows " + header(columns) + ".";
        if (!(given instanceof List<?> rows)) {
            throw new InvalidInputException(Problem.of(Values.show(given) + " is not a list", remedy));
        }
        double[] cells = new double[rows.size() * columns.size()];
        int filled = 0;
        for (Object item : rows) {
            int number = filled / columns.size() + 1;
            if (!(item instanceof List<?> row) || row.size() != columns.size()) {
                throw new InvalidInputException(Problem.of(
                        "row " + number + ", " + Values.show(item) + ", is not a list of " + columns.size(), remedy));
            }
            for (int k = 0; k < columns.size(); k++) {
                cells[filled++] = cell(columns.get(k), row.get(k), number);
            }
        }
        return new Rows(columns, cells);
    }

    private static double cell(Parameter<? extends Number> column, Object given, int row) {
        try {
            return column.pick(column.check(given), 0).orElseThrow().doubleValue();
        } catch (InvalidInputException e) {
            Problem problem = e.problems().get(0);
            throw new InvalidInputException(Problem.of(
                    "in row " + row + ", under " + column.name() + ", " + problem.cause(), problem.remedy()));
        }
    }

    static String header(List<Parameter<? extends Number>> columns) {
        return columns.stream().map(Parameter::name).collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    public List<Number> get(int index) {
        Number[] row = new Number[columns.size()];
        for (int k = 0; k < row.length; k++) {
            double cell = cells[index * row.length + k];
            if (columns.get(k).type() == Parameter.Type.INTEGER) {
                row[k] = (int) cell;
            } else {
                row[k] = cell;
            }
        }
        return List.of(row);
    }

    @Override
    public int size() {
        return cells.length / columns.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return (other instanceof Rows that && columns.equals(that.columns))
                ? Arrays.equals(cells, that.cells)
                : super.equals(other);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = super.hashCode();
        }
        return hash;
    }
}
