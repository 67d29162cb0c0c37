package org.stockscope.math;

import java.util.ArrayList;
import java.util.List;

/**
 * One entry of a sparse Jacobian.
 *
 * @param equation the row
 * @param variable the column
 * @param slope the derivative of that equation in that variable
 */
public record Partial(int equation, int variable, Expr slope) {
    /** The derivatives that are not zero by their form, row by row. */
    public static List<Partial> of(List<Expr> equations, List<Expr> variables) {
        List<Partial> partials = new ArrayList<>();
        for (int row = 0; row < equations.size(); row++) {
            List<Expr> gradient = equations.get(row).gradient(variables);
            for (int column = 0; column < gradient.size(); column++) {
                if (!gradient.get(column).is(0)) {
                    partials.add(new Partial(row, column, gradient.get(column)));
                }
            }
        }
        return partials;
    }

    /** The slopes alone, for a tape. */
    public static List<Expr> slopes(List<Partial> partials) {
        return partials.stream().map(Partial::slope).toList();
    }
}
