package org.stockscope.engine.internal.judging;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stockscope.data.Observations;
import org.stockscope.engine.internal.estimation.KnownTotals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;

/** What one observer gave, judged and scored. */
public record Run(String name, Problem problem, Result result, double seconds) {
    public Verdict verdict() {
        return result.verdict();
    }

    public Run withVerdict(Verdict other) {
        return new Run(name, problem, result.withVerdict(other), seconds);
    }

    /** The observer's own totals, or else those of its stock. They are made when asked for, to save memory. */
    public Estimates totals(Observations data) {
        return result.totals()
                .orElseGet(() -> KnownTotals.of(problem, result.stock().values(), data));
    }

    /** The same for each fleet. */
    public Map<String, Estimates> fleetTotals(Observations data) {
        Map<String, Estimates> own = new LinkedHashMap<>();
        result.fleets().forEach(fleet -> own.put(fleet.fleet(), fleet.totals()));
        if (!own.isEmpty() || !result.hasStock()) {
            return own;
        }
        Map<String, Estimates> known =
                KnownTotals.byFleet(problem, result.stock().values(), data);
        return result.totals().map(whole -> KnownTotals.scaledTo(whole, known)).orElse(known);
    }
}
