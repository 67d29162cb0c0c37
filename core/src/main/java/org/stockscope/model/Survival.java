package org.stockscope.model;

import java.util.List;
import org.stockscope.math.Expr;

/**
 * A model in discrete time that leaves recruitment open: x(k+1) = A(k) x(k) + recruits, all of them in the first class.
 * Survivors and catches are both linear in the stock.
 */
public interface Survival extends Harvest {
    /** The fish that are still alive one step later, by the class that they are in then. */
    List<Expr> survivors(List<Expr> stock, Expr effort);

    /** That of a model whose F is known. Its equations must be linear in the stock. */
    static Survival of(Cohorts model) {
        return new Survival() {
            @Override
            public List<Expr> survivors(List<Expr> stock, Expr effort) {
                return model.survivors(stock, model.knownFishing(effort).orElseThrow());
            }

            @Override
            public List<Expr> caught(List<Expr> stock, Expr effort) {
                return model.caught(stock, model.knownFishing(effort).orElseThrow());
            }
        };
    }
}
