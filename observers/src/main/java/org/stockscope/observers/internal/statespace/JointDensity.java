package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;
import org.stockscope.math.Hessian;
import org.stockscope.math.Tape;

/**
 * The negative log density ℓ of states and observations, and every derivative that the Laplace approximation needs, as
 * equations for one time step. A step's variables are those of its {@link Stencil}, and the parameters: first the free
 * variance parameters, then the fixed effects.
 */
final class JointDensity implements Derivations.Derived<JointDensity> {
    /** One entry of a symmetric matrix over a step's variables, with {@code row >= column}. */
    record Entry(int row, int column) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
        }
    }

    final Stencil stencil;
    final int stateVariables;

    /** Whether some error is not normal, so that ℓ may bend the wrong way, and the border does not give the average information. */
    final boolean heavyTailed;

    final int parameters;

    /** Where the Hessian H of ℓ in the states is not zero. */
    final List<Entry> hessian;

    final Skyline skyline;

    /** Where the second derivatives in a parameter and anything are not zero. */
    final List<Entry> border;

    /** From the variables: ℓ, its gradient in the states, and the entries of H. */
    final Tape inner;

    /** The entries of Gauss-Newton's H, which is positive definite even far from the mode. */
    final Tape gaussNewton;

    /**
     * From the variables and the entries of H's inverse: the gradient of ½ log det H − P in the states, that of ℓ + ½ log det H − P in the
     * parameters, the border, and P itself, which is the cost of the measurements' gaps. Between two variance parameters, the border holds
     * their working variates' product. Under heavy tails this H is Gauss-Newton's.
     */
    final Tape outer;

    /** It is derived once for all models of one form. */
    static JointDensity of(StateSpace model, Derivations derivations) {
        List<Expr> variables = new ArrayList<>(model.states());
        variables.addAll(model.later());
        model.earlier().forEach(variables::addAll);
        model.freeVariances().forEach(variance -> variables.add(variance.variable()));
        model.effects().forEach(effect -> variables.add(effect.variable()));
        Stencil stencil = new Stencil(model.states().size(), model.earlier().size());
        int variances = model.freeVariances().size();
        Errors errors = Errors.of(model);
        List<Expr> gaps = model.measurements().stream()
                .map(StateSpace.Measurement::gapCost)
                .filter(cost -> !cost.is(0))
                .toList();

        List<Expr> given = new ArrayList<>(variables);
        IntStream.of(stencil.size(), stencil.lags(), variances, gaps.size())
                .forEach(count -> given.add(Expr.of(count)));
        given.addAll(errors.equations());
        given.addAll(gaps);
        return derivations.of(
                JointDensity.class,
                given,
                () -> new JointDensity(stencil, variables, variances, errors, Expr.sum(gaps)));
    }

    @Override
    public JointDensity withTapes(UnaryOperator<Tape> change) {
        return new JointDensity(this, change);
    }

    private JointDensity(JointDensity other, UnaryOperator<Tape> change) {
        stencil = other.stencil;
        stateVariables = other.stateVariables;
        heavyTailed = other.heavyTailed;
        parameters = other.parameters;
        hessian = other.hessian;
        skyline = other.skyline;
        border = other.border;
        inner = change.apply(other.inner);
        gaussNewton = change.apply(other.gaussNewton);
        outer = change.apply(other.outer);
    }

    private JointDensity(Stencil stencil, List<Expr> variables, int variances, Errors errors, Expr gaps) {
        this.stencil = stencil;
        stateVariables = stencil.variables();
        parameters = variables.size() - stateVariables;
        List<Expr> ofVariances = variables.subList(stateVariables, stateVariables + variances);
        List<Term> terms = errors.terms(ofVariances);
        List<Term> normal = terms.stream().filter(Term::isNormal).toList();
        List<Term> others = terms.stream().filter(term -> !term.isNormal()).toList();
        heavyTailed = !others.isEmpty();

        Expr normalCost = costOf(normal).plus(gaps);
        Expr otherCost = costOf(others);
        List<Hessian> parts =
                List.of(Hessian.of(normalCost, variables, ofVariances), Hessian.of(otherCost, variables, List.of()));
        List<Expr> gradient = Expr.sums(parts.stream().map(Hessian::gradient).toList());
        SortedMap<Entry, Expr> second = entriesOf(parts);
        normal.forEach(term -> addWorkingVariates(term, second));
        SortedMap<Entry, Expr> squares = entriesOf(List.of(Hessian.ofSquares(
                terms.stream().map(Term::error).toList(),
                terms.stream().map(Term::weight).toList(),
                variables.subList(0, stateVariables))));
        squares.keySet().forEach(entry -> second.putIfAbsent(entry, Expr.ZERO));

        SortedMap<Entry, Expr> inStates = second.headMap(new Entry(stateVariables, 0));
        SortedMap<Entry, Expr> withParameters = second.tailMap(new Entry(stateVariables, 0));
        hessian = List.copyOf(inStates.keySet());
        skyline = new Skyline(stencil, hessian);
        border = List.copyOf(withParameters.keySet());
        List<Expr> exact = List.copyOf(inStates.values());
        List<Expr> rough = hessian.stream()
                .map(entry -> squares.getOrDefault(entry, Expr.ZERO))
                .toList();
        inner = new Tape(
                variables, joined(List.of(normalCost.plus(otherCost)), gradient.subList(0, stateVariables), exact));
        gaussNewton = new Tape(variables, rough);

        // d log det H = trace(H⁻¹ dH), so with H⁻¹ held still, one gradient gives it all.
        List<Expr> inverse = Expr.variables("inverse", hessian.size());
        List<Expr> slopes = new ArrayList<>(
                halfTrace(heavyTailed ? rough : exact, inverse).minus(gaps).gradient(variables));
        for (int i = stateVariables; i < variables.size(); i++) {
            slopes.set(i, slopes.get(i).plus(gradient.get(i)));
        }
        outer = new Tape(
                joined(variables, inverse, List.of()),
                joined(slopes, List.copyOf(withParameters.values()), List.of(gaps)));
    }

    private static Expr costOf(List<Term> terms) {
        return Expr.sum(terms.stream().map(Term::cost).toList());
    }

    private static SortedMap<Entry, Expr> entriesOf(List<Hessian> parts) {
        SortedMap<Entry, Expr> sum = new TreeMap<>();
        for (Hessian part : parts) {
            IntStream.range(0, part.rows().size())
                    .forEach(row -> part.rows()
                            .get(row)
                            .forEach((column, value) -> sum.merge(new Entry(row, column), value, Expr::plus)));
        }
        return sum;
    }

    private void addWorkingVariates(Term term, Map<Entry, Expr> second) {
        term.sensitivity()
                .forEach((k, variate) -> term.sensitivity()
                        .headMap(k + 1)
                        .forEach((other, its) -> second.merge(
                                new Entry(stateVariables + k, stateVariables + other),
                                variate.times(its),
                                Expr::plus)));
    }

    /** Half the trace of H times its inverse. Equal entries are taken once. */
    private Expr halfTrace(List<Expr> entries, List<Expr> inverse) {
        Map<Expr, Expr> factors = new LinkedHashMap<>();
        for (int i = 0; i < hessian.size(); i++) {
            boolean onDiagonal = hessian.get(i).row() == hessian.get(i).column();
            factors.merge(entries.get(i), inverse.get(i).times(onDiagonal ? 0.5 : 1), Expr::plus);
        }
        return Expr.dot(List.copyOf(factors.values()), List.copyOf(factors.keySet()));
    }

    private static List<Expr> joined(List<Expr> first, List<Expr> second, List<Expr> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
