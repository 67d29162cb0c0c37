package org.stockscope.observers.internal.statespace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stockscope.math.Partial;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/**
 * The negative log density ℓ of states and observations, and every derivative that the Laplace approximation needs, as
 * equations for one time step. A step's variables are its state, the next state, and the parameters: first the free
 * spreads, then the constants.
 */
final class JointDensity {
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

    /** The state and the next state. */
    final int stateVariables;

    final int parameters;

    /** Where the Hessian H of ℓ in the states is not zero. */
    final List<Entry> hessian;

    /** Where the second derivatives in a parameter and anything are not zero. */
    final List<Entry> border;

    /** From the variables and a switch for curvature: ℓ, its gradient in the states, and the entries of H. */
    final Tape inner;

    /**
     * From those and the entries of H's inverse: the gradient of ½ log det H in the states, that of ℓ + ½ log det H in the
     * parameters, and the border. Between two spreads, the border holds their working variates' product.
     */
    final Tape outer;

    JointDensity(StateSpace model) {
        int size = model.states().size();
        List<VarianceParameter> spreads = model.freeSpreads();
        List<Expr> variables = new ArrayList<>(model.states());
        variables.addAll(Expr.variables("next", size));
        spreads.forEach(spread -> variables.add(spread.variable()));
        model.constants().forEach(constant -> variables.add(constant.variable()));
        stateVariables = 2 * size;
        parameters = variables.size() - stateVariables;
        // At 0 the Hessian is Gauss-Newton's, which is positive definite even far from the mode.
        Expr curvature = Expr.variable("curvature");

        Sums sums = new Sums(variables, stateVariables, spreads, curvature);
        Term.of(model, List.copyOf(variables.subList(size, stateVariables))).forEach(sums::add);
        SortedMap<Entry, Expr> inStates = sums.second.headMap(new Entry(stateVariables, 0));
        SortedMap<Entry, Expr> withParameters = sums.second.tailMap(new Entry(stateVariables, 0));
        hessian = List.copyOf(inStates.keySet());
        border = List.copyOf(withParameters.keySet());

        List<Expr> inputs = new ArrayList<>(variables);
        inputs.add(curvature);
        List<Expr> outputs = new ArrayList<>(List.of(sums.cost));
        outputs.addAll(Arrays.asList(sums.first).subList(0, stateVariables));
        outputs.addAll(inStates.values());
        inner = new Tape(inputs, outputs);

        // d log det H = trace(H⁻¹ dH), so with H⁻¹ held still, one gradient gives it all.
        List<Expr> inverse = Expr.variables("inverse", hessian.size());
        Expr diagonal = Expr.ZERO;
        Expr offDiagonal = Expr.ZERO;
        for (int i = 0; i < hessian.size(); i++) {
            Entry entry = hessian.get(i);
            Expr product = inverse.get(i).times(requireNonNull(inStates.get(entry)));
            diagonal = entry.row() == entry.column() ? diagonal.plus(product) : diagonal;
            offDiagonal = entry.row() == entry.column() ? offDiagonal : offDiagonal.plus(product);
        }
        outputs = new ArrayList<>(diagonal.times(0.5).plus(offDiagonal).gradient(variables));
        for (int i = stateVariables; i < variables.size(); i++) {
            outputs.set(i, outputs.get(i).plus(sums.first[i]));
        }
        outputs.addAll(withParameters.values());
        inputs.addAll(inverse);
        outer = new Tape(inputs, outputs);
    }

    /** ℓ and its first and second derivatives, added up term by term. */
    private static final class Sums {
        private final List<Expr> variables;
        private final int firstSpread;
        private final List<VarianceParameter> spreads;
        private final Expr curvature;
        private final Expr[] first;
        private final SortedMap<Entry, Expr> second = new TreeMap<>();
        private Expr cost = Expr.ZERO;

        Sums(List<Expr> variables, int firstSpread, List<VarianceParameter> spreads, Expr curvature) {
            this.variables = variables;
            this.firstSpread = firstSpread;
            this.spreads = spreads;
            this.curvature = curvature;
            first = new Expr[variables.size()];
            Arrays.fill(first, Expr.ZERO);
        }

        void add(Term term) {
            Expr weight = term.weight();
            Expr pull = weight.times(term.error());
            Expr own = term.cost(weight);
            cost = cost.plus(own);
            List<Partial> slopes = Partial.of(List.of(term.error()), variables).stream()
                    .filter(slope -> !isSpread(slope.variable()))
                    .toList();
            List<Expr> used = slopes.stream()
                    .map(slope -> variables.get(slope.variable()))
                    .toList();
            Expr bending = pull.times(curvature);
            for (int a = 0; a < slopes.size(); a++) {
                Partial slope = slopes.get(a);
                first[slope.variable()] = first[slope.variable()].plus(pull.times(slope.slope()));
                List<Expr> bends = slope.slope().gradient(used.subList(0, a + 1));
                Expr weighted = weight.times(slope.slope());
                for (int b = 0; b <= a; b++) {
                    add(
                            slope.variable(),
                            slopes.get(b).variable(),
                            weighted.times(slopes.get(b).slope()).plus(bending.times(bends.get(b))));
                }
            }
            for (int k = 0; k < spreads.size(); k++) {
                if (term.sensitivity().containsKey(spreads.get(k))) {
                    addSpread(k, term, own, pull, slopes);
                }
            }
        }

        private void addSpread(int k, Term term, Expr own, Expr pull, List<Partial> slopes) {
            Expr variable = spreads.get(k).variable();
            first[firstSpread + k] = first[firstSpread + k].plus(own.derivative(variable));
            Expr change = pull.derivative(variable);
            for (Partial slope : slopes) {
                add(
                        firstSpread + k,
                        slope.variable(),
                        change.times(slope.slope())
                                .plus(pull.times(slope.slope().derivative(variable))));
            }
            for (int other = 0; other <= k; other++) {
                add(firstSpread + k, firstSpread + other, sensitivity(term, k).times(sensitivity(term, other)));
            }
        }

        private Expr sensitivity(Term term, int spread) {
            return term.sensitivity().getOrDefault(spreads.get(spread), Expr.ZERO);
        }

        private void add(int a, int b, Expr value) {
            if (!value.is(0)) {
                second.merge(Entry.of(a, b), value, Expr::plus);
            }
        }

        private boolean isSpread(int variable) {
            return variable >= firstSpread && variable < firstSpread + spreads.size();
        }
    }
}
