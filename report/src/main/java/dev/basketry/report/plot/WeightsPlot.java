package dev.basketry.report.plot;

import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Type;
import java.util.List;
import java.util.stream.IntStream;

/** For each method, the share of each basket's data that each other uses. Names past the last row only lend. */
public record WeightsPlot(List<String> baskets, List<Group<List<Rate>>> methods) implements Plot {
    @Override
    public int divisions() {
        return methods.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new WeightsPlot(baskets, methods.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        int count = baskets.size();
        int borrowers =
                methods.stream().mapToInt(method -> method.rows().size()).max().orElse(0);
        int abreast = count <= 7 && methods.size() > 1 ? 2 : 1;
        // Columns carry the baskets' names where every word fits a cell, and numbers otherwise.
        double roomy = Math.min(84, ((Canvas.WIDTH - 200.0) / abreast - 20) / count) - 4;
        boolean spelt = baskets.stream()
                .allMatch(name -> name.length() < 24 && Type.PLAIN.widest(List.of(name.split(" ", -1))) <= roomy);
        List<Type.Lines> labels = IntStream.range(0, count)
                .mapToObj(k -> Type.PLAIN
                        .right()
                        .wrap(baskets.get(k) + (spelt ? "" : " (" + (k + 1) + ")"), count > 7 && !spelt ? 240 : 180))
                .toList();
        List<Type.Lines> heads = IntStream.range(0, count)
                .mapToObj(k -> Type.PLAIN
                        .centred()
                        .below()
                        .wrap(spelt ? baskets.get(k) : String.valueOf(k + 1), spelt ? roomy : 40))
                .toList();
        double left = labels.stream().mapToDouble(Type.Lines::width).max().orElse(0) + 14;
        double pitch = (Canvas.WIDTH - left) / abreast;
        double width = Math.min(84, (pitch - 20) / count);
        double height = Math.max(28, Type.Lines.tallest(labels) + 2);
        HeatMap.scale(canvas, left, "Weight", "0", "1");
        double top = 32;
        for (int first = 0; first < methods.size(); first += abreast) {
            List<Group<List<Rate>>> row = methods.subList(first, Math.min(methods.size(), first + abreast));
            List<Type.Lines> titles = row.stream()
                    .map(method -> Type.BOLD.above().wrap(method.label(), pitch - 20))
                    .toList();
            top += Type.Lines.tallest(titles) + 6;
            for (int k = 0; k < row.size(); k++) {
                HeatMap heat = new HeatMap(canvas, left + k * pitch, top, width, height);
                canvas.text(heat.left(), top - 5, titles.get(k));
                cells(heat, row.get(k).rows(), heads);
            }
            // A lender with no row needs its name beside its number, too.
            int named = spelt ? borrowers : count;
            for (int k = 0; k < named; k++) {
                canvas.text(left - 8, top + (k + 0.5) * height, labels.get(k));
            }
            top += Math.max(named * height, borrowers * height + Type.Lines.tallest(heads) + 28) + 10;
        }
        return top;
    }

    private void cells(HeatMap heat, List<List<Rate>> weights, List<Type.Lines> heads) {
        int count = baskets.size();
        double bottom = heat.box(weights.size(), 0).top();
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < weights.size(); i++) {
                Rate weight = weights.get(i).get(j);
                Hint hint = Hint.of(baskets.get(i) + " from " + baskets.get(j) + ": " + weight.text());
                heat.cell(heat.box(i, j), weight.value(), weight.text(), hint);
            }
            if (heat.cellWidth() > 15 || j % 2 == 0) {
                heat.canvas().text(heat.box(0, j).centre().x(), bottom + 6, heads.get(j));
            }
        }
        heat.canvas()
                .text(
                        heat.left() + count * heat.cellWidth() / 2,
                        bottom + Type.Lines.tallest(heads) + 20,
                        "Lending basket",
                        Type.AXIS);
    }
}
