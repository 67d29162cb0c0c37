package org.stockscope.advice.internal.projection;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A coming year as a manager sees it under any fishing: the median over some futures. That of one future is that future. */
public record Outlook(Stepper stepper, List<Stepper.State> states) {
    public static Outlook of(Stepper stepper, Stepper.State state) {
        return new Outlook(stepper, List.of(state));
    }

    public double time() {
        return states.get(0).time();
    }

    /** A total of one fleet or of all, under a level for each fleet. */
    public double total(double[] levels, String name, String fleet) {
        return median(state -> stepper.year(state, levels).total(name, fleet));
    }

    public double size(double level) {
        return median(state -> stepper.year(state, level).size());
    }

    /** A fleet's part of a level of 1. */
    public double share(String fleet) {
        return median(state -> stepper.levelOf(state, state.selection(), fleet));
    }

    /** The level of all fleets together. */
    public double levelOf(double[] levels) {
        return median(state -> stepper.levelOf(state, stepper.fishing(state, levels)));
    }

    private double median(ToDoubleFunction<Stepper.State> value) {
        return states.size() == 1
                ? value.applyAsDouble(states.get(0))
                : Quantiles.of(states.stream().mapToDouble(value).toArray()).median();
    }
}
