package org.stockscope.math;

import java.util.function.DoubleUnaryOperator;

/** A {@link Expr#known} value that knows its own future. A forecast follows it, where it would average any other over recent years. */
@FunctionalInterface
public interface Covariate extends DoubleUnaryOperator {}
