package dev.basketry.tasks.catalog;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Design;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.design.Plan;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Faults;
import dev.basketry.engine.result.FitFailedException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands between the engine and a plug-in from a folder, so that a failure names the plug-in and its jar. */
final class Guard {
    private final String subject;

    private Guard(String kind, Installed<?> installed) {
        subject = "The " + kind + " " + installed.id() + " (" + installed.jar() + ")";
    }

    /** Fits are left alone: the engine guards them, since it knows the data. */
    static BorrowingMethod method(Installed<BorrowingMethod> found) {
        Guard guard = new Guard("method", found);
        return new BorrowingMethod() {
            @Override
            public Descriptor descriptor() {
                return found.descriptor();
            }

            @Override
            public Model configure(Context context) {
                Model model = guard.call(
                        () -> "in configure",
                        () -> withClaimsTried(found.plugin().configure(withDefaultsTried(context))));
                var unused = formulas(context); // so that a fault shows before the run, and not in its report
                return model;
            }

            @Override
            public Formulas formulas(Context context) {
                return guard.call(
                        () -> "in formulas", () -> given(found.plugin().formulas(context), "the formulas"));
            }
        };
    }

    static Design design(Installed<Design> found) {
        Guard guard = new Guard("design", found);
        return new Design() {
            @Override
            public Descriptor descriptor() {
                return found.descriptor();
            }

            @Override
            public Plan plan(Context context) {
                return guard.call(
                        () -> "in plan", () -> guard.plan(found.plugin().plan(withDefaultsTried(context)), context));
            }
        };
    }

    static <T> T given(@Nullable T value, String what) {
        if (value == null) {
            throw new IllegalStateException("it gave null for " + what + ". Its author should return a value there.");
        }
        return value;
    }

    /** A default is the plug-in's code too, and is worked out wherever its arguments are shown. */
    private static Context withDefaultsTried(Context context) {
        var unused = context.resolved();
        return context;
    }

    /** The engine asks for these in many places, and a model is immutable, so asking once here finds any fault. */
    private static Model withClaimsTried(Model model) {
        given(model, "the model");
        given(model.cost(), "the cost");
        given(model.population(), "the population");
        given(model.fasterAlternative(), "the faster alternative");
        var unused = List.of(
                model.orderMatters(),
                model.drawsRandomNumbers(),
                model.maxBaskets(),
                model.borrowsRawRates(),
                model.readsPrior(),
                model.isApproximate(),
                model.borrows());
        return model;
    }

    private Plan plan(Plan plan, Context context) {
        int schedules = given(plan, "the plan").schedules().size();
        if (schedules != context.baskets().size()) {
            throw new IllegalStateException("it gave " + schedules + " schedules for "
                    + context.baskets().size() + " baskets. Its author should give one for each of context.baskets().");
        }
        return plan.rule()
                .map(rule -> plan.withRule(rule(rule), plan.ruleInWords()))
                .orElse(plan);
    }

    private InterimRule rule(InterimRule rule) {
        return new GuardedRule(this, rule, rule.orderMatters(), rule.readsOtherBaskets());
    }

    /** A record, so that equal rules stay equal, and the workspace knows their trials again. */
    private record GuardedRule(Guard guard, InterimRule rule, boolean orderMatters, boolean readsOtherBaskets)
            implements InterimRule {
        @Override
        public Decision decide(Interim trial, int basket) {
            return guard.call(
                    () -> "at look " + (trial.look() + 1) + ", for basket " + (basket + 1) + " of the data "
                            + trial.data(),
                    () -> given(rule.decide(trial, basket), "the decision"));
        }
    }

    private <T> T call(Supplier<String> where, Supplier<T> code) {
        try {
            return code.get();
        } catch (InvalidInputException | FitFailedException | CancellationException | OutOfMemoryError notItsFault) {
            throw notItsFault;
        } catch (Exception | Error e) {
            throw new PluginFailedException(
                    subject + " failed " + where.get() + ": " + Reasons.ofPlugin(e) + Faults.where(e), e);
        }
    }
}
