package org.stockscope.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;

/**
 * How a model's stock moves, and what it is made of: classes in discrete time, classes in continuous time, or one biomass.
 * It is chosen once from the model's capabilities, so that what serves every model need not test for them.
 */
public sealed interface Dynamics permits DiscreteClasses, ContinuousClasses, OneBiomass {
    /** Those of a model. */
    static Dynamics of(Model model) {
        return model.find(Flow.class)
                .<Dynamics>map(ContinuousClasses::new)
                .or(() -> model.find(Production.class)
                        .map(biomass -> new OneBiomass(new DiscreteClasses(model), biomass)))
                .orElseGet(() -> new DiscreteClasses(model));
    }

    /** The model's right-hand side under known fishing: the next stock, or the rates of change. Nothing if the model is not whole. */
    Optional<List<Expr>> rightHandSide(List<Expr> stock, Expr effort);

    /** How much each class changes in a unit of time, which is zero at an equilibrium. Nothing if the model is not whole. */
    default Optional<List<Expr>> change(List<Expr> stock, Expr effort) {
        return rightHandSide(stock, effort)
                .map(next -> IntStream.range(0, stock.size())
                        .mapToObj(i -> next.get(i).minus(stock.get(i)))
                        .toList());
    }

    /** Each class's catch during a step, or per unit of time in continuous time. Nothing if the fishing is not known. */
    Optional<List<Expr>> caught(List<Expr> stock, Expr effort);

    /** The reference points that follow from the parameters alone, by name. For most models there are none, and they must be searched for. */
    default Map<String, Expr> referencePoints() {
        return Map.of();
    }

    /** The biomass to which a catch rate is proportional, for a model that defines it itself. */
    default Optional<Expr> exploitableBiomass(List<Expr> stock, List<Expr> fishing) {
        return Optional.empty();
    }

    /** Whether the stock moves between the samples too, so that it needs a solver. */
    default boolean isContinuous() {
        return false;
    }

    /** Whether the stock is fish by class, with recruits of their own. If not, it is a weight. */
    default boolean hasClasses() {
        return true;
    }

    /** Whether effort is an observation of F, with errors and gaps. If not, it is a known input. */
    default boolean observesEffort() {
        return false;
    }
}
