package org.stockscope.spi;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.math.Expr;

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

    /** Why a text is no formula. */
    public static final class Fault extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final transient Message message;
        private final int position;
        private final String unknownName;

        private Fault(Message message, int position, String unknownName) {
            super(message.text());
            this.message = message;
            this.position = position;
            this.unknownName = unknownName;
        }

        /** What is wrong and where, to be quoted in another message. */
        public Message asMessage() {
            return message;
        }

        /** The index of the character at fault. */
        public int position() {
            return position;
        }

        /** The name that has no value, if that is the fault. */
        public Optional<String> unknownName() {
            return Optional.of(unknownName).filter(name -> !name.isEmpty());
        }
    }

    private Formula(String text, Map<String, Expr> names) {
        this.text = text;
        this.names = names;
    }

    /**
     * Parses {@code + - * / ^}, brackets, {@code pi}, the given names, and the functions exp, log, ln, sqrt, sin, cos,
     * abs, step, min, max and pow. {@code lag(x, n)} is the known value x as it was n units of time before.
     *
     * @throws IllegalArgumentException with the position and the remedy, if the text is no formula
     */
    public static Expr parse(String text, Map<String, Expr> names) {
        Formula formula = new Formula(text, names);
        Expr whole = formula.sum();
        if (formula.take(",")) {
            throw formula.fault(Message.of("error-formula-comma", "write decimals with a point, not a comma"));
        }
        if (formula.position < text.length()) {
            throw formula.fault(Message.of(
                    "error-formula-needs-operator", "expected an operator (+ - * / ^); a product needs its *"));
        }
        return whole;
    }

    /** The names that a text mentions, those of functions apart. */
    public static Set<String> namesIn(String text) {
        return Pattern.compile(NUMBER + "|(?<name>" + NAME + "+)(?!\\s*\\()")
                .matcher(text)
                .results()
                .map(found -> found.group(3))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether a formula can mention this word. */
    public static boolean isName(String word) {
        return NAME.matcher(word).matches();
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
            throw fault(Message.of("error-formula-too-deep", "it is nested more than {limit,whole} deep; simplify it")
                    .with("limit", DEEPEST));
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
        String name = take(NAME)
                .orElseThrow(() -> fault(Message.of("error-formula-needs-operand", "expected a number, a name or (")));
        return take("(") ? closed(call(name)) : named(name);
    }

    private Expr call(String name) {
        UnaryOperator<Expr> ofOne = OF_ONE.get(name);
        if (ofOne != null) {
            return ofOne.apply(sum());
        }
        BinaryOperator<Expr> ofTwo = name.equals("lag") ? this::lagged : OF_TWO.get(name);
        if (ofTwo == null) {
            throw fault(Message.of(
                            "error-formula-unknown-function", "there is no function {name}; use {functions,all} or lag")
                    .with("name", name)
                    .with("functions", listed(OF_ONE.keySet(), OF_TWO.keySet())));
        }
        Expr first = sum();
        if (!take(",")) {
            throw fault(Message.of("error-formula-needs-two-values", "{name} takes two values, as in {name}(a, b)")
                    .with("name", name));
        }
        return ofTwo.apply(first, sum());
    }

    private Expr lagged(Expr value, Expr by) {
        double lag = by.constant()
                .orElseThrow(() -> fault(
                        Message.of("error-formula-lag-not-a-number", "a lag must be a number, as in lag(sst, 2)")));
        return value.lagged(lag)
                .orElseThrow(() -> fault(Message.of(
                        "error-formula-lag-of-stock",
                        "only covariates can be lagged; for an earlier stock, add a class that holds it")));
    }

    private Expr named(String name) {
        Expr value = names.getOrDefault(name, name.equals("pi") ? Expr.of(Math.PI) : null);
        if (value == null) {
            throw fault(
                    Message.of(
                                    "error-formula-unknown-name",
                                    "{name} has no value; the names known here are {names,all}")
                            .with("name", name)
                            .with("names", listed(names.keySet(), Set.of("pi"))),
                    text.lastIndexOf(name, position - name.length()),
                    name);
        }
        return value;
    }

    private Expr closed(Expr inside) {
        if (!take(")")) {
            throw fault(Message.of("error-formula-needs-bracket", "expected )"));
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

    private static List<String> listed(Set<String> some, Set<String> more) {
        return Stream.concat(some.stream(), more.stream()).sorted().toList();
    }

    private Fault fault(Message problem) {
        return fault(problem, position, "");
    }

    private Fault fault(Message problem, int at, String unknownName) {
        String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
        return new Fault(
                Message.of("error-in-formula", "in '{formula}', near character {position,whole}: {problem}")
                        .with("formula", shown.strip())
                        .with("position", at + 1)
                        .with("problem", problem),
                at,
                unknownName);
    }
}
