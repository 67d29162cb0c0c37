package org.stockscope.models.internal.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Message;

/** The names that a model's formulas may use. Those under {@code let} may stand in any order. */
final class Scope {

    private static final Message TIME = Message.of("error-name-of-time", "the time");
    private static final Message CONSTANT = Message.of("error-name-of-constant", "a constant");
    private static final Message EFFORT = Message.of("error-name-of-effort", "the effort");
    private static final Message FLEET = Message.of("error-name-of-fleet", "a fleet");
    private static final Message CLASS = Message.of("error-name-of-class", "a class");
    private static final Message PARAMETER = Message.of("error-name-of-parameter", "a parameter");
    private static final Message FORMULA = Message.of("error-name-of-formula", "a formula under let");

    private final Map<String, Expr> values = new LinkedHashMap<>();
    private final Map<String, Message> owners = new HashMap<>(Map.of("t", TIME, "pi", CONSTANT));
    private final Map<String, Expression> let;
    private final Set<String> pending = new LinkedHashSet<>();

    Scope(TypedEquations keys, List<Expr> stock, Map<String, Expr> efforts) {
        let = keys.let().orElse(Map.of());
        String key = keys.rates().isPresent() ? "rates" : "next";
        efforts.forEach(
                (name, effort) -> define(name, effort, "catches", keys.caught().isPresent() ? EFFORT : FLEET));
        IntStream.range(0, stock.size()).forEach(i -> define(keys.classes().get(i), stock.get(i), key, CLASS));
        keys.parameters().orElse(Map.of()).forEach((name, value) -> define(name, value, "parameters", PARAMETER));
        let.keySet().forEach(name -> define(name, Expr.ZERO, "let", FORMULA));
        pending.addAll(let.keySet());
    }

    /** The equation of a formula. */
    Expr parse(Expression formula) {
        if (formula.names().contains("effort") && !values.containsKey("effort")) {
            throw formula.fault(
                    Message.of(
                            "error-effort-beside-catches",
                            "beside catches there is no one effort: write a fleet's name in its place, and list that fleet under fleets"));
        }
        formula.names().forEach(name -> resolve(name, new LinkedHashSet<>()));
        return formula.parse(values);
    }

    /** Gives a name another value, before any formula is parsed. */
    Scope with(String name, Expr value) {
        values.put(name, value);
        pending.remove(name);
        return this;
    }

    private void resolve(String name, Set<String> path) {
        Expression formula = let.get(name);
        if (formula == null || !pending.contains(name)) {
            return;
        }
        if (!path.add(name)) {
            throw formula.fault(Message.of(
                            "error-circular-formula",
                            "{name} is defined by itself, through {path,all}: break that circle")
                    .with("name", name)
                    .with("path", List.copyOf(path)));
        }
        formula.names().forEach(other -> resolve(other, path));
        path.remove(name);
        with(name, formula.parse(values));
    }

    private void define(String name, Expr value, String key, Message meaning) {
        if (!Formula.isName(name)) {
            throw BadInputException.about(
                    key,
                    Message.of(
                                    "error-name-unfit-for-formula",
                                    "a formula cannot name '{name}': rename it with letters, digits and _, and a letter first")
                            .with("name", name));
        }
        Message owner = owners.putIfAbsent(name, meaning);
        if (owner != null) {
            throw BadInputException.about(
                    key,
                    Message.of("error-name-of-two-things", "{name} is both {first} and {second}: rename it")
                            .with("name", name)
                            .with("first", owner)
                            .with("second", meaning));
        }
        values.put(name, value);
    }
}
