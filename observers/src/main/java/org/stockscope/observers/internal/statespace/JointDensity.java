package org.stockscope.observers.internal.statespace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Partial;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/**
 * The negative log density ℓ of states and observations, and every derivative that the Laplace approximation needs, as
 * equations for one time step. A step's variables are those of its {@link Stencil}, and the parameters: first the free
 * variance parameters, then the fixed effects.
 */
final class JointDensity implements Derivations.Derived<JointDensity> {
    /** One entry of a symmetric matrix over a step's variables, with {@code row >= column}. */
    record Entry(int row, int column) implements Comparable<Entry> {
        static Entry of(int a, int b) {
            return new Entry(Math.max(a, b), Math.min(a, b));
        }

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

    /** From the variables and a switch for curvature: ℓ, its gradient in the states, and the entries of H. */
    final Tape inner;

    /**
     * From those and the entries of H's inverse: the gradient of ½ log det H − P in the states, that of ℓ + ½ log det H − P in the
     * parameters, the border, and P itself, which is the cost of the measurements' gaps. Between two variance parameters, the border holds
     * their working variates' product.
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
        List<Term> terms = Term.of(model);
        List<Expr> gaps = model.measurements().stream()
                .map(StateSpace.Measurement::gapCost)
                .filter(cost -> !cost.is(0))
                .toList();

        List<Expr> given = new ArrayList<>(variables);
        IntStream.of(stencil.size(), stencil.lags(), variances, terms.size())
                .forEach(count -> given.add(Expr.of(count)));
        terms.forEach(term -> given.addAll(term.equations()));
        given.addAll(gaps);
        return derivations.of(
                JointDensity.class, given, () -> new JointDensity(stencil, variables, variances, terms, gaps));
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
        outer = change.apply(other.outer);
    }

    private JointDensity(Stencil stencil, List<Expr> variables, int variances, List<Term> terms, List<Expr> gaps) {
        this.stencil = stencil;
        stateVariables = stencil.variables();
        parameters = variables.size() - stateVariables;
        // At 0 the Hessian is Gauss-Newton's, which is positive definite even far from the mode.
        Expr curvature = Expr.variable("curvature");

        Sums sums = new Sums(variables, stateVariables, variances, curvature);
        terms.forEach(sums::add);
        gaps.forEach(sums::addGap);
        heavyTailed = terms.stream().anyMatch(term -> !term.distribution().isNormal());
        SortedMap<Entry, Expr> inStates = sums.second.headMap(new Entry(stateVariables, 0));
        SortedMap<Entry, Expr> withParameters = sums.second.tailMap(new Entry(stateVariables, 0));
        hessian = List.copyOf(inStates.keySet());
        skyline = new Skyline(stencil, hessian);
        border = List.copyOf(withParameters.keySet());

        List<Expr> inputs = new ArrayList<>(variables);
        inputs.add(curvature);
        List<Expr> outputs = new ArrayList<>(List.of(sums.cost));
        outputs.addAll(Arrays.asList(sums.first).subList(0, stateVariables));
        outputs.addAll(inStates.values());
        inner = new Tape(inputs, outputs);

        // d log det H = trace(H⁻¹ dH), so with H⁻¹ held still, one gradient gives it all.
        List<Expr> inverse = Expr.variables("inverse", hessian.size());
        Expr diagonal = traced(inStates, inverse, true);
        Expr offDiagonal = traced(inStates, inverse, false);
        outputs = new ArrayList<>(
                diagonal.times(0.5).plus(offDiagonal).minus(Expr.sum(gaps)).gradient(variables));
        for (int i = stateVariables; i < variables.size(); i++) {
            outputs.set(i, outputs.get(i).plus(sums.first[i]));
        }
        outputs.addAll(withParameters.values());
        outputs.add(Expr.sum(gaps));
        inputs.addAll(inverse);
        outer = new Tape(inputs, outputs);
    }

    /** The sum of the entries of H on its diagonal, or off it, each times that of the inverse. Equal entries are taken once. */
    private Expr traced(Map<Entry, Expr> entries, List<Expr> inverse, boolean onDiagonal) {
        Map<Expr, Expr> factors = new LinkedHashMap<>();
        for (int i = 0; i < hessian.size(); i++) {
            Entry entry = hessian.get(i);
            if ((entry.row() == entry.column()) == onDiagonal) {
                factors.merge(requireNonNull(entries.get(entry)), inverse.get(i), Expr::plus);
            }
        }
        return Expr.dot(List.copyOf(factors.values()), List.copyOf(factors.keySet()));
    }

    /** ℓ and its first and second derivatives, added up term by term. */
    private static final class Sums {
        private final List<Expr> variables;
        private final int firstVariance;
        private final int variances;
        private final Expr curvature;
        private final Expr[] first;
        private final SortedMap<Entry, Expr> second = new TreeMap<>();
        private Expr cost = Expr.ZERO;

        Sums(List<Expr> variables, int firstVariance, int variances, Expr curvature) {
            this.variables = variables;
            this.firstVariance = firstVariance;
            this.variances = variances;
            this.curvature = curvature;
            first = new Expr[variables.size()];
            Arrays.fill(first, Expr.ZERO);
        }

        void add(Term term) {
            Expr own = term.cost();
            cost = cost.plus(own);
            List<Partial> slopes = Partial.of(List.of(term.error()), variables).stream()
                    .filter(slope -> !isVariance(slope.variable()))
                    .toList();
            if (term.gaussian()) {
                addGaussian(term, own, slopes);
            } else {
                addAny(term, own, slopes);
            }
        }

        void addGap(Expr gap) {
            cost = cost.plus(gap);
            differentiate(gap, false);
        }

        /** Adds the first and second derivatives of a cost as it stands; those between two variance parameters only if asked. */
        private void differentiate(Expr own, boolean betweenVariances) {
            List<Partial> gradient = Partial.of(List.of(own), variables);
            List<Expr> used = gradient.stream()
                    .map(slope -> variables.get(slope.variable()))
                    .toList();
            for (int a = 0; a < gradient.size(); a++) {
                int row = gradient.get(a).variable();
                first[row] = first[row].plus(gradient.get(a).slope());
                List<Expr> bends = gradient.get(a).slope().gradient(used.subList(0, a + 1));
                for (int b = 0; b <= a; b++) {
                    int column = gradient.get(b).variable();
                    if (betweenVariances || !isVariance(row) || !isVariance(column)) {
                        add(row, column, bends.get(b).times(curvature));
                    }
                }
            }
        }

        /** Without curvature it counts as the normal error that stands in for it. */
        private void addAny(Term term, Expr own, List<Partial> slopes) {
            boolean normal = term.distribution().isNormal();
            differentiate(own, !normal);
            if (normal) {
                addWorkingVariates(term);
            }
            Expr weight = term.weight().times(Expr.ONE.minus(curvature));
            for (int a = 0; a < slopes.size(); a++) {
                for (int b = 0; b <= a; b++) {
                    add(
                            slopes.get(a).variable(),
                            slopes.get(b).variable(),
                            weight.times(slopes.get(a).slope())
                                    .times(slopes.get(b).slope()));
                }
            }
        }

        /** The chain rule is written out here, which gives much shorter tapes. */
        private void addGaussian(Term term, Expr own, List<Partial> slopes) {
            Expr weight = term.weight();
            Expr pull = weight.times(term.error());
            List<Expr> used = slopes.stream()
                    .map(slope -> variables.get(slope.variable()))
                    .toList();
            Expr bending = pull.times(curvature);
            // Variables that enter only through their sum, as log biomass and log F do in a catch, have one slope, and
            // share its derivatives.
            List<Expr> all = Partial.slopes(slopes);
            Map<Expr, List<Expr>> bends = new HashMap<>();
            Map<List<Expr>, Expr> entries = new HashMap<>();
            for (int a = 0; a < slopes.size(); a++) {
                Partial slope = slopes.get(a);
                first[slope.variable()] = first[slope.variable()].plus(pull.times(slope.slope()));
                List<Expr> row = bends.computeIfAbsent(
                        slope.slope(), each -> each.gradient(used.subList(0, all.lastIndexOf(each) + 1)));
                Expr weighted = weight.times(slope.slope());
                for (int b = 0; b <= a; b++) {
                    add(
                            slope.variable(),
                            slopes.get(b).variable(),
                            entries.computeIfAbsent(
                                    List.of(slope.slope(), all.get(b), row.get(b)),
                                    parts -> weighted.times(parts.get(1)).plus(bending.times(parts.get(2)))));
                }
            }
            term.sensitivity().keySet().forEach(k -> addVariance(k, own, pull, slopes));
            addWorkingVariates(term);
        }

        private void addVariance(int k, Expr own, Expr pull, List<Partial> slopes) {
            Expr variable = variables.get(firstVariance + k);
            first[firstVariance + k] = first[firstVariance + k].plus(own.derivative(variable));
            Expr change = pull.derivative(variable);
            for (Partial slope : slopes) {
                add(
                        firstVariance + k,
                        slope.variable(),
                        change.times(slope.slope())
                                .plus(pull.times(slope.slope().derivative(variable))));
            }
        }

        private void addWorkingVariates(Term term) {
            term.sensitivity()
                    .forEach((k, variate) -> term.sensitivity()
                            .headMap(k + 1)
                            .forEach(
                                    (other, its) -> add(firstVariance + k, firstVariance + other, variate.times(its))));
        }

        private void add(int a, int b, Expr value) {
            if (!value.is(0)) {
                second.merge(Entry.of(a, b), value, Expr::plus);
            }
        }

        private boolean isVariance(int variable) {
            return variable >= firstVariance && variable < firstVariance + variances;
        }
    }
}
