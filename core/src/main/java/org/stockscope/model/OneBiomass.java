package org.stockscope.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;

/** One biomass that renews itself, in whole steps. */
record OneBiomass(Dynamics steps, Production production) implements Dynamics {
    @Override
    public Optional<List<Expr>> rightHandSide(List<Expr> stock, Expr effort) {
        return steps.rightHandSide(stock, effort);
    }

    @Override
    public Optional<List<Expr>> caught(List<Expr> stock, Expr effort) {
        return steps.caught(stock, effort);
    }

    @Override
    public Map<String, Expr> referencePoints() {
        return production.referencePoints();
    }

    @Override
    public Optional<Expr> exploitableBiomass(List<Expr> stock, List<Expr> fishing) {
        return Optional.of(production.mean(stock.get(0), fishing.get(0)));
    }

    @Override
    public boolean hasClasses() {
        return false;
    }

    @Override
    public boolean observesEffort() {
        return true;
    }
}
