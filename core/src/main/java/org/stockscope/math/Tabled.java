package org.stockscope.math;

import java.util.function.DoubleUnaryOperator;

/** A {@link Expr#known} value from a table by year, which knows the times that the table itself has a value for. */
public interface Tabled extends DoubleUnaryOperator {
    /** False where the value is only carried forward, or is lacking. */
    boolean has(double time);
}
