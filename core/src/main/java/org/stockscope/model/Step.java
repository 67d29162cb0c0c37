package org.stockscope.model;

import java.util.ArrayList;
import java.util.List;
import org.stockscope.math.Expr;

/** A whole model in discrete time, recruitment included. */
public interface Step extends Harvest {
    /** The stock one step later. */
    List<Expr> next(List<Expr> stock, Expr effort);

    /** That of a model whose F is known, and which has a law for its recruits. */
    static Step of(Cohorts model) {
        Survival fished = Survival.of(model);
        return new Step() {
            @Override
            public List<Expr> next(List<Expr> stock, Expr effort) {
                List<Expr> next = new ArrayList<>(fished.survivors(stock, effort));
                next.set(0, next.get(0).plus(model.recruits(stock).orElseThrow()));
                return next;
            }

            @Override
            public List<Expr> caught(List<Expr> stock, Expr effort) {
                return fished.caught(stock, effort);
            }
        };
    }
}
