package org.stockscope.model;

import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;

/** Classes that move in continuous time. */
record ContinuousClasses(Flow flow) implements Dynamics {
    @Override
    public Optional<List<Expr>> rightHandSide(List<Expr> stock, Expr effort) {
        return Optional.of(flow.rates(stock, effort));
    }

    @Override
    public Optional<List<Expr>> change(List<Expr> stock, Expr effort) {
        return rightHandSide(stock, effort);
    }

    @Override
    public Optional<List<Expr>> caught(List<Expr> stock, Expr effort) {
        return Optional.of(flow.catchRates(stock, effort));
    }

    @Override
    public boolean isContinuous() {
        return true;
    }
}
