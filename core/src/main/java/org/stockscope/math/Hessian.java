package org.stockscope.math;

import java.util.List;
import java.util.SortedMap;

/**
 * The exact first and second derivatives of an equation. They come from one sweep over its graph, and share their parts.
 *
 * @param rows for each variable, its second derivatives with itself and with those before it, by their indices. Those that are zero by their form are left out
 */
public record Hessian(List<Expr> gradient, List<SortedMap<Integer, Expr>> rows) {
    /** Those of an equation, without the second derivatives between any two of the variables that are also in {@code apart}. */
    public static Hessian of(Expr equation, List<Expr> variables, List<Expr> apart) {
        EdgePushing sweep = new EdgePushing(List.of(equation), variables, apart);
        sweep.addAdjoint(equation, Expr.ONE);
        return sweep.result();
    }

    /** Gauss and Newton's Σ weight × ∇error ∇errorᵀ, which is that of half the weighted squares where every error is zero. */
    public static Hessian ofSquares(List<Expr> errors, List<Expr> weights, List<Expr> variables) {
        EdgePushing sweep = new EdgePushing(errors, variables, List.of());
        for (int i = 0; i < errors.size(); i++) {
            sweep.addSquare(errors.get(i), weights.get(i));
        }
        return sweep.result();
    }
}
