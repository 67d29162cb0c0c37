package org.stockscope.math;

/** What a node of the graph does, with its value, its range and its derivative. */
enum Operation {
    CONSTANT,
    VARIABLE,
    KNOWN,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    MAX,
    NEGATE,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS,
    /** A step that is part of an equation. */
    STEP,
    /** A step in the slope of a maximum. The maximum itself has no jump, so this one has no slope. */
    KINK,
    /** The slope of a step: none at a number, but unbounded over an interval that holds the jump. */
    IMPULSE;

    boolean isLeaf() {
        return this == CONSTANT || this == VARIABLE || this == KNOWN;
    }

    /** The value; an operation on one operand ignores {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case STEP, KINK -> a >= 0 ? 1 : 0;
            case IMPULSE -> 0;
            case CONSTANT, VARIABLE, KNOWN -> throw new IllegalStateException(this + " has no operands");
        };
    }

    /** The same over intervals. */
    Interval apply(Interval a, Interval b) {
        return switch (this) {
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case DIVIDE -> a.div(b);
            case POWER -> a.pow(b);
            case MAX -> a.max(b);
            case NEGATE -> a.negate();
            case EXP -> a.exp();
            case LOG -> a.log();
            case SQRT -> a.sqrt();
            case SIN -> a.sin();
            case COS -> a.cos();
            case STEP, KINK -> a.step();
            case IMPULSE -> a.step().width() > 0 ? new Interval(0, Double.POSITIVE_INFINITY) : Interval.ZERO;
            case CONSTANT, VARIABLE, KNOWN -> throw new IllegalStateException(this + " has no operands");
        };
    }

    /** The same over whole columns. The common operations have loops of their own, which the compiler vectorises. */
    void apply(double[] a, double[] b, double[] result) {
        switch (this) {
            case PLUS -> {
                for (int k = 0; k < result.length; k++) {
                    result[k] = a[k] + b[k];
                }
            }
            case MINUS -> {
                for (int k = 0; k < result.length; k++) {
                    result[k] = a[k] - b[k];
                }
            }
            case TIMES -> {
                for (int k = 0; k < result.length; k++) {
                    result[k] = a[k] * b[k];
                }
            }
            case DIVIDE -> {
                for (int k = 0; k < result.length; k++) {
                    result[k] = a[k] / b[k];
                }
            }
            case NEGATE -> {
                for (int k = 0; k < result.length; k++) {
                    result[k] = -a[k];
                }
            }
            default -> {
                for (int k = 0; k < result.length; k++) {
                    // Many columns hold one value throughout.
                    result[k] = k > 0 && a[k] == a[k - 1] && b[k] == b[k - 1] ? result[k - 1] : apply(a[k], b[k]);
                }
            }
        }
    }

    /** {@code weight} times the derivative of {@code node} in its left operand. */
    Expr leftSlope(Expr node, Expr weight) {
        Expr a = node.left();
        Expr b = node.right();
        return switch (this) {
            case PLUS, MINUS -> weight;
            case TIMES -> weight.times(b);
            case DIVIDE -> weight.div(b);
            case POWER -> weight.times(b).times(a.pow(b.minus(1)));
            case MAX -> weight.times(a.minus(b).node(KINK, null));
            case NEGATE -> weight.negate();
            case EXP -> weight.times(node);
            case LOG -> weight.div(a);
            case SQRT -> weight.div(node.times(2));
            case SIN -> weight.times(a.cos());
            case COS -> weight.times(a.sin()).negate();
            case STEP -> weight.times(a.node(IMPULSE, null));
            case KINK, IMPULSE, CONSTANT, VARIABLE, KNOWN -> Expr.ZERO;
        };
    }

    /** {@code weight} times the derivative of {@code node} in its right operand. */
    Expr rightSlope(Expr node, Expr weight) {
        Expr a = node.left();
        Expr b = node.right();
        return switch (this) {
            case PLUS -> weight;
            case MINUS -> weight.negate();
            case TIMES -> weight.times(a);
            case DIVIDE -> weight.div(b).times(node).negate();
            case POWER -> weight.times(node).times(a.log());
            case MAX -> weight.times(Expr.ONE.minus(a.minus(b).node(KINK, null)));
            default -> Expr.ZERO;
        };
    }

    /** {@code weight} times the second derivative in the left operand. {@code sloped} is that weight times the first. */
    Expr leftBend(Expr node, Expr sloped, Expr weight) {
        Expr a = node.left();
        Expr b = node.right();
        return switch (this) {
            case POWER -> weight.times(b).times(b.minus(1)).times(a.pow(b.minus(2)));
            case EXP -> sloped;
            case LOG -> sloped.times(Expr.ONE.div(a)).negate();
            case SQRT -> sloped.times(Expr.of(-0.5).div(a));
            case SIN, COS -> weight.times(node).negate();
            default -> Expr.ZERO;
        };
    }

    /** The same in the right operand. */
    Expr rightBend(Expr node, Expr sloped) {
        return switch (this) {
            case DIVIDE -> sloped.times(Expr.of(-2).div(node.right()));
            case POWER -> sloped.times(node.left().log());
            default -> Expr.ZERO;
        };
    }

    /** The same in both. */
    Expr crossBend(Expr node, Expr weight) {
        Expr a = node.left();
        Expr b = node.right();
        return switch (this) {
            case TIMES -> weight;
            case DIVIDE -> weight.times(Expr.ONE.div(b)).times(Expr.ONE.div(b)).negate();
            case POWER -> weight.times(a.pow(b.minus(1))).times(b.times(a.log()).plus(1));
            default -> Expr.ZERO;
        };
    }
}
