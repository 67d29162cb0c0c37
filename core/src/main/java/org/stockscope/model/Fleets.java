package org.stockscope.model;

import java.util.List;
import java.util.Map;
import org.stockscope.math.Expr;

/**
 * A model with several efforts in and several catches out. Its equations name each fleet's effort by a variable of its own, and ignore the one effort that they are handed.
 * Whoever uses the model through a {@code Problem} finds those variables filled in, and that one effort as a multiplier on them all.
 */
public interface Fleets extends Capability {

    /** By each fleet's name, the variable that stands for its effort. They must be the same variables at every call. */
    Map<String, Expr> efforts();

    /** One fleet's catch of each class: during a step, or per unit of time in continuous time. The fleets' catches add up to the model's. */
    List<Expr> caught(String fleet, List<Expr> stock);
}
