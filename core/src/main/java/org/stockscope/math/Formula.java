package org.stockscope.math;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a formula as people type it, such as {@code 3 + sin(t)}, into an {@link Expr}. */
public final class Formula {
    private static final int DEEPEST = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Map<String, UnaryOperator<Expr>> OF_ONE = Map.of(
            "exp", Expr::exp,
            "log", Expr::log,
            "ln", Expr::log,
            "sqrt", Expr::sqrt,
            "sin", Expr::sin,
            "cos", Expr::cos,
            "abs", Expr::abs,
            "step", Expr::step);
    private static final Map<String, BinaryOperator<Expr>> OF_TWO =
            Map.of("min", Expr::min, "max", Expr::max, "pow", Expr::pow);

    private final String text;
    private final Map<String, Expr> names;
    private int position;
    private int depth;

    private Formula(String text, Map<String, Expr> names) {
        this.text = text;
        this.names = names;
    }

    /**
     * Parses {@code + - * / ^}, brackets, {@code pi}, the given names, and the functions exp, log, ln, sqrt, sin, cos,
     * abs, step, min, max and pow.
     *
     * @throws IllegalArgumentException with the position and the remedy, if the text is no formula
     */
    public static Expr parse(String text, Map<String, Expr> names) {
        Formula formula = new Formula(text, names);
        Expr whole = formula.sum();
        if (formula.take(",")) {
            throw formula.fault("write decimals with a point, not a comma");
        }
        if (formula.position < text.length()) {
            throw formula.fault("expected an operator (+ - * / ^); a product needs its *");
        }
        return whole;
    }

    private Expr sum() {
        Expr sum = product();
        while (true) {
            if (take("+")) {
                sum = sum.plus(product());
            } else if (take("-")) {
                sum = sum.minus(product());
            } else {
                return sum;
            }
        }
    }

    private Expr product() {
        Expr product = signed();
        while (true) {
            if (take("*")) {
                product = product.times(signed());
            } else if (take("/")) {
                product = product.div(signed());
            } else {
                return product;
            }
        }
    }

    private Expr signed() {
        if (++depth > DEEPEST) {
            throw fault("it is nested more than " + DEEPEST + " deep; simplify it");
        }
        Expr signed = take("-") ? signed().negate() : take("+") ? signed() : power();
        depth--;
        return signed;
    }

    private Expr power() {
        Expr base = operand();
        return take("^") || take("**") ? base.pow(signed()) : base;
    }

    private Expr operand() {
        if (take("(")) {
            return closed(sum());
        }
        Optional<String> number = take(NUMBER);
        if (number.isPresent()) {
            return Expr.of(Double.parseDouble(number.get()));
        }
        String name = take(NAME).orElseThrow(() -> fault("expected a number, a name or ("));
        return take("(") ? closed(call(name)) : named(name);
    }

    private Expr call(String name) {
        UnaryOperator<Expr> ofOne = OF_ONE.get(name);
        if (ofOne != null) {
            return ofOne.apply(sum());
        }
        BinaryOperator<Expr> ofTwo = OF_TWO.get(name);
        if (ofTwo == null) {
            throw fault("there is no function " + name + "; use " + listed(OF_ONE.keySet(), OF_TWO.keySet()));
        }
        Expr first = sum();
        if (!take(",")) {
            throw fault(name + " takes two values, as in " + name + "(a, b)");
        }
        return ofTwo.apply(first, sum());
    }

    private Expr named(String name) {
        Expr value = names.getOrDefault(name, name.equals("pi") ? Expr.of(Math.PI) : null);
        if (value == null) {
            throw fault(name + " has no value; the names known here are " + listed(names.keySet(), Set.of("pi")));
        }
        return value;
    }

    private Expr closed(Expr inside) {
        if (!take(")")) {
            throw fault("expected )");
        }
        return inside;
    }

    private boolean take(String symbol) {
        skipSpaces();
        boolean there = text.startsWith(symbol, position);
        position += there ? symbol.length() : 0;
        return there;
    }

    private Optional<String> take(Pattern token) {
        skipSpaces();
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private static String listed(Set<String> some, Set<String> more) {
        return Stream.concat(some.stream(), more.stream()).sorted().collect(Collectors.joining(", "));
    }

    private IllegalArgumentException fault(String problem) {
        String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
        return new IllegalArgumentException("in '" + shown + "', near character " + (position + 1) + ": " + problem);
    }
}
