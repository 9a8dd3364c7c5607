package dev.basketry.tasks.analyze;

import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tidy CSV files of {@code analyze}. */
final class AnalysisSheets {
    private AnalysisSheets() {}

    static List<Sheet> of(TrialData data, Analysis analysis, ObservedColumns observed, ReviewColumns further) {
        List<Sheet> sheets = new ArrayList<>(
                List.of(AnalysisColumns.sheet(analysis, observed.flat().and(further.flat())), weights(analysis)));
        if (analysis.methods().stream()
                .flatMap(method -> method.baskets().stream())
                .anyMatch(basket -> basket.sensitivity().isPresent())) {
            sheets.addAll(sensitivity(analysis));
        }
        List<BasketRow> moved = analysis.methods().stream()
                .flatMap(method -> BasketRow.of(analysis, method).stream())
                .filter(row -> further.assumptions(row).isPresent())
                .toList();
        if (!moved.isEmpty()) {
            sheets.add(Columns.of(
                            Column.<BasketRow>data("method", row -> row.method().label()), AnalysisColumns.BASKET)
                    .and(further.turningPoints())
                    .sheet("assumptions", List.of(), moved));
        }
        PopulationTables.sheet(analysis).ifPresent(sheets::add);
        data.reconciliation().ifPresent(found -> sheets.add(categories(found, analysis)));
        return sheets;
    }

    private static Sheet weights(Analysis analysis) {
        Sheet sheet = new Sheet("weights", "method", "borrower", "lender", "weight");
        List<String> names = analysis.lenders();
        for (MethodAnalysis method : analysis.methods()) {
            for (int i = 0; i < method.weights().size(); i++) {
                for (int j = 0; j < names.size(); j++) {
                    sheet.add(
                            method.label(),
                            names.get(i),
                            names.get(j),
                            method.weights().get(i).get(j));
                }
            }
        }
        return sheet;
    }

    private static List<Sheet> sensitivity(Analysis analysis) {
        Sheet leftOut = new Sheet("leave_one_out", "method", "basket", "without", "probability", "promising");
        Sheet tipping = new Sheet(
                "tipping_points",
                "method",
                "basket",
                "responses",
                "changes",
                "probability",
                "fewest",
                "searched_up_to");
        for (MethodAnalysis method : analysis.methods()) {
            for (int k = 0; k < analysis.baskets().size(); k++) {
                String name = analysis.baskets().get(k).name();
                method.baskets().get(k).sensitivity().ifPresent(found -> {
                    found.leaveOneOut()
                            .forEach(without -> leftOut.add(
                                    method.label(),
                                    name,
                                    without.basket(),
                                    without.probability(),
                                    without.promising()));
                    Optional<Sensitivity.TippingPoint> point = found.tippingPoint();
                    tipping.add(
                            method.label(),
                            name,
                            point.map(Sensitivity.TippingPoint::responses),
                            point.map(changes -> AnalysisWords.changes(analysis, changes)),
                            point.map(Sensitivity.TippingPoint::probability),
                            point.map(Sensitivity.TippingPoint::fewest),
                            found.searchedUpTo());
                });
            }
        }
        return List.of(leftOut, tipping);
    }

    private static Sheet categories(Reconciliation reconciliation, Analysis analysis) {
        Sheet sheet = new Sheet("categories", "basket", "category", "counts_as", "patients");
        for (Reconciliation.Category category : reconciliation.categories()) {
            for (int k = 0; k < category.patients().size(); k++) {
                sheet.add(
                        analysis.baskets().get(k).name(),
                        category.name(),
                        category.meaning(),
                        category.patients().get(k));
            }
        }
        return sheet;
    }
}
