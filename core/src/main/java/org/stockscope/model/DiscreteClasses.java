package org.stockscope.model;

import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;

/** Classes that move in whole steps. */
record DiscreteClasses(Model model) implements Dynamics {
    @Override
    public Optional<List<Expr>> rightHandSide(List<Expr> stock, Expr effort) {
        return model.find(Step.class).map(step -> step.next(stock, effort));
    }

    @Override
    public Optional<List<Expr>> caught(List<Expr> stock, Expr effort) {
        return model.find(Harvest.class).map(harvest -> harvest.caught(stock, effort));
    }
}
