package org.stockscope.spi;

import java.util.Map;
import java.util.Set;
import org.stockscope.math.Expr;

/** A key's value that is a formula. It may name the time {@code t} and the experiment's covariates, beside the plugin's own names. */
public interface Expression {

    /** The names that it mentions. */
    Set<String> names();

    /**
     * Its equation.
     *
     * @throws BadInputException with the line, the column and the nearest known name, if it is no formula in those names
     */
    Expr parse(Map<String, Expr> own);

    /** The error for a problem with this formula. */
    BadInputException fault(Message problem);

    /** The same for a finished sentence. */
    default BadInputException fault(String problem) {
        return fault(Message.ofText(problem));
    }
}
