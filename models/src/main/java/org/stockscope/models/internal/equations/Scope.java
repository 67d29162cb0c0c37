package org.stockscope.models.internal.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;
import org.stockscope.math.Formula;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;

/** The names that a model's formulas may use. Those under {@code let} may stand in any order. */
final class Scope {

    private final Map<String, Expr> values = new LinkedHashMap<>();
    private final Map<String, String> owners = new HashMap<>(Map.of("t", "the time", "pi", "a constant"));
    private final Map<String, Expression> let;
    private final Set<String> pending = new LinkedHashSet<>();

    Scope(TypedEquations keys, List<Expr> stock, Map<String, Expr> efforts) {
        let = keys.let().orElse(Map.of());
        String motion = keys.rates().isPresent() ? "rates" : "next";
        efforts.forEach((name, effort) ->
                define(name, effort, "catches", keys.caught().isPresent() ? "the effort" : "a fleet"));
        IntStream.range(0, stock.size()).forEach(i -> define(keys.classes().get(i), stock.get(i), motion, "a class"));
        keys.parameters().orElse(Map.of()).forEach((name, value) -> define(name, value, "parameters", "a parameter"));
        let.keySet().forEach(name -> define(name, Expr.ZERO, "let", "a formula under let"));
        pending.addAll(let.keySet());
    }

    /** The equation of a formula. */
    Expr parse(Expression formula) {
        if (formula.names().contains("effort") && !values.containsKey("effort")) {
            throw formula.fault(
                    "beside catches there is no one effort: write a fleet's name in its place, and list that fleet under fleets");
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
            throw formula.fault(
                    name + " is defined by itself, through " + String.join(", ", path) + ": break that circle");
        }
        formula.names().forEach(other -> resolve(other, path));
        path.remove(name);
        with(name, formula.parse(values));
    }

    private void define(String name, Expr value, String key, String meaning) {
        if (!Formula.isName(name)) {
            throw BadInputException.about(
                    key,
                    "a formula cannot name '" + name + "': rename it with letters, digits and _, and a letter first");
        }
        String owner = owners.putIfAbsent(name, meaning);
        if (owner != null) {
            throw BadInputException.about(key, name + " is both " + owner + " and " + meaning + ": rename it");
        }
        values.put(name, value);
    }
}
