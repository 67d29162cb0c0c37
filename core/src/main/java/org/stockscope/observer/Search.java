package org.stockscope.observer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * How a fit looked for its peak, so that others can start it elsewhere and compare what they find.
 *
 * @param parameters those that it moved, by the names that {@link Problem#withStarts} takes. Each function gives the value at a distance from
 *     the estimate, on the scale of the search, where 1 is a long way
 * @param logPrior what it added to the log-likelihood, as a function of the values in {@code parameters.csv} by name
 */
public record Search(Map<String, DoubleUnaryOperator> parameters, ToDoubleFunction<Map<String, Double>> logPrior) {
    /** That of an observer that searches for nothing. */
    public static final Search NONE = new Search(Map.of(), values -> 0);

    /** What the fit maximised, at its own estimate or at that of a refit. NaN without a likelihood. */
    public double objectiveAt(Result estimate) {
        Map<String, Double> values = new HashMap<>();
        estimate.parameters().forEach(each -> values.put(each.name(), each.estimate()));
        return estimate.verdict().figure(Verdict.LOG_LIKELIHOOD) + logPrior.applyAsDouble(values);
    }
}
