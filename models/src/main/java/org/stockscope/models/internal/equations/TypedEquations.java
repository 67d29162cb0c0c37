package org.stockscope.models.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Model;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.TimeStep;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(name = "equations", summary = "Any model, typed as formulas, in discrete or continuous time")
record TypedEquations(
        @Param(doc = "values that the formulas name") Optional<Map<String, Expr>> parameters,

        @Param(doc = "formulas that the other formulas name")
        Optional<Map<String, Expression>> let,

        @Param(doc = "by class, how fast it changes: dx/dt", namesClasses = true)
        Optional<Map<String, Expression>> rates,

        @Param(doc = "by class, its size one step later; beside recruits, only the survivors", namesClasses = true)
        Optional<Map<String, Expression>> next,

        @Param(doc = "beside next, the recruits that join one step later")
        Optional<Expression> recruits,

        @Param(
                doc = "what one recruit adds to each class; by default all join the first",
                mayBeAllZero = false,
                mayOmitClasses = true)
        Optional<PerClass> recruitsInto,

        @Param(
                key = "catch",
                doc =
                        "the catch of a step, or beside rates its rate, in the stock and effort; one formula, or one by class")
        Optional<ByName<Expression>> caught,

        @Param(doc = "in the place of catch, that of each fleet; a fleet's name then stands for its effort")
        Optional<Map<String, ByName<Expression>>> catches,

        @Param(doc = "formulas in the stock for totals.csv; ssb, else biomass, is the stock's size")
        Optional<Map<String, Expression>> totals,

        @Inline TimeStep step)
        implements Model, UnusedKeys {

    TypedEquations {
        if (rates.isPresent() == next.isPresent()
                || rates.or(() -> next).orElseThrow().isEmpty()) {
            throw BadInputException.about(
                    "next",
                    Message.of(
                            "error-rates-or-next",
                            "give a formula for each class under one key: rates for continuous time, or next for steps"));
        }
        if (caught.isPresent() == catches.filter(all -> !all.isEmpty()).isPresent()) {
            throw BadInputException.about(
                    "catches",
                    Message.of(
                            "error-catch-or-catches",
                            "give the catch under one key: catch as a formula, or with fleets, catches with a formula for each"));
        }
        if (rates.isPresent() && step.perYear() > 1) {
            throw BadInputException.about(
                    "steps_per_year",
                    Message.of(
                            "error-rates-with-steps",
                            "a model with rates has no steps: remove steps_per_year. In a simulation, simulate.step spaces the samples"));
        }
        if (rates.isPresent() && (recruits.isPresent() || recruitsInto.isPresent())) {
            throw BadInputException.about(
                    recruits.isPresent() ? "recruits" : "recruits_into",
                    Message.of(
                            "error-rates-with-recruits",
                            "recruits join in steps: add them to a class's formula under rates, or use next"));
        }
    }

    @Override
    public List<String> classes() {
        return List.copyOf(rightHandSides().keySet());
    }

    @Override
    public Model prepared() {
        return new EquationModel(this);
    }

    @Override
    public List<Capability> capabilities() {
        return prepared().capabilities();
    }

    @Override
    public List<Message> unusedKeys() {
        Set<String> named = Stream.of(
                        rightHandSides().values().stream(),
                        let.stream().flatMap(all -> all.values().stream()),
                        recruits.stream(),
                        byFleet().values().stream()
                                .flatMap(each -> Stream.concat(each.all().stream(), each.named().values().stream())),
                        totals.stream().flatMap(all -> all.values().stream()))
                .flatMap(formulas -> formulas)
                .flatMap(formula -> formula.names().stream())
                .collect(Collectors.toSet());
        List<Message> unused = new ArrayList<>();
        Map.of(
                        "parameters.",
                        parameters.orElse(Map.of()).keySet(),
                        "let.",
                        let.orElse(Map.of()).keySet())
                .forEach((key, names) -> names.stream()
                        .filter(name -> !named.contains(name))
                        .forEach(name -> unused.add(UnusedKeys.warning(
                                key + name, Message.of("named-by-no-formula", "no formula names it")))));

        return unused;
    }

    /** The formula of each class. */
    Map<String, Expression> rightHandSides() {
        return rates.or(() -> next).orElseThrow();
    }

    /** Without fleets, the one catch stands under {@link Series#ALL_FLEETS}. */
    Map<String, ByName<Expression>> byFleet() {
        return caught.map(one -> Map.of(Series.ALL_FLEETS, one)).orElseGet(catches::orElseThrow);
    }
}
