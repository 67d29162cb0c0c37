package org.stockscope.observers.internal.assessment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Tape;
import org.stockscope.observer.Result;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.StateSpace;

/** A refit's start: where the fit to the years before ended. */
final class WarmStart {
    private WarmStart() {}

    /** Nothing if the earlier result is not of the same model. */
    static Optional<Fit.Start> from(Result earlier, StockModel stock) {
        StateSpace model = stock.stateSpace();
        Map<String, Double> values = new HashMap<>();
        earlier.parameters().forEach(each -> values.put(each.name(), each.estimate()));
        return earlier.lastState()
                .filter(last -> last.variables().size() == stock.variables().size()
                        && earlier.fishing().isPresent()
                                == stock.equations().seen().fishing().isPresent())
                .map(last -> new Fit.Start(
                        model.parameters(
                                variance -> variance.variableAt(values.getOrDefault(variance.name(), variance.guess())),
                                effect -> effect.held()
                                        ? effect.start()
                                        : last.mean()[
                                                model.states().size()
                                                        + model.effects().indexOf(effect)]),
                        path(earlier, stock)));
    }

    /** The earlier years as they were estimated, and the new ones as the model expects them. */
    private static double[][] path(Result earlier, StockModel stock) {
        StateEquations equations = stock.equations();
        TimeSeries fish = earlier.stock().values();
        Timeline times = stock.stateSpace().times();
        Tape next = new Tape(equations.states(), equations.next());
        double[][] guess = stock.formulation().trialPaths(stock).get(0);
        double[][] path = new double[times.size()][];
        for (int k = 0; k < path.length; k++) {
            boolean known = k < fish.times().size();
            path[k] = (known ? guess[k] : path[k - 1]).clone();
            double[] numbers = known ? fish.row(k) : next.at(times.at(k - 1), path[k - 1]);
            for (int i = 0; i < numbers.length; i++) {
                path[k][i] = numbers[i] > 0 ? Math.log(numbers[i]) : path[k][i];
                double f = known && equations.estimatesFishing()
                        ? earlier.fishing().orElseThrow().values().get(k, i)
                        : 0;
                if (f > 0) {
                    equations.setFishing(path[k], i, f);
                }
            }
        }
        return equations.refined(path, 1);
    }
}
