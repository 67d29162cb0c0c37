package org.stockscope.models.internal.equations;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/** What the form of some equations allows. */
final class Linearity {

    /** Keeps 0/0 out of a share of the catch when there is none. */
    private static final Expr LEAST = Expr.of(1e-100);

    /** Any value that is unlikely to make a term vanish. */
    private static final double GENERIC = 0.6180339887;

    private Linearity() {}

    /** Whether each equation is a sum of the classes with coefficients that are free of them. */
    static boolean holds(List<Expr> equations, List<Expr> stock, Collection<Expr> efforts) {
        Expr slopes = Expr.sum(equations.stream()
                .flatMap(each -> each.gradient(stock).stream())
                .toList());
        if (stock.stream().anyMatch(slopes::dependsOn)) {
            return false;
        }
        List<Expr> variables = Stream.concat(stock.stream(), efforts.stream()).toList();
        Tape tape = new Tape(variables, Expr.withKnownValues(equations, known -> time -> GENERIC));
        double[] empty = IntStream.range(0, variables.size())
                .mapToDouble(i -> i < stock.size() ? 0 : GENERIC)
                .toArray();
        return Arrays.stream(tape.at(GENERIC, empty)).allMatch(value -> value == 0);
    }

    /** A catch parted among the classes, in proportion to x ∂c/∂x. That is exact if it is linear, or takes one class only. */
    static List<Expr> byClass(Expr caught, List<Expr> stock, Collection<Expr> efforts) {
        List<Expr> taken = stock.stream().filter(caught::dependsOn).toList();
        if (taken.size() <= 1) {
            int own = taken.isEmpty() ? 0 : stock.indexOf(taken.get(0));
            return IntStream.range(0, stock.size())
                    .mapToObj(i -> i == own ? caught : Expr.ZERO)
                    .toList();
        }
        List<Expr> parts = Expr.products(stock, caught.gradient(stock));
        if (holds(List.of(caught), stock, efforts)) {
            return parts;
        }
        List<Expr> sizes = parts.stream()
                .map(part -> part.is(0) ? part : part.abs().plus(LEAST))
                .toList();
        Expr perSize = caught.div(Expr.sum(sizes));
        return sizes.stream().map(perSize::times).toList();
    }
}
