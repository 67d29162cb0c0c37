package org.stockscope.models.internal.production;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Step;
import org.stockscope.models.internal.RemedyMessages;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.TimeStep;
import org.stockscope.spi.Type;

@Type(
        name = "surplus-production",
        summary = "One biomass that grows towards a capacity: for catch with effort or CPUE",
        source = "the models of Schaefer, of Fox, and of Pella and Tomlinson, in continuous time within each year")
record SurplusProduction(
        @Param(
                doc = "Pella and Tomlinson's n. The stock grows fastest at half its capacity at 2, and at 37% at 1",
                words = {"schaefer: 2", "fox: 1"},
                above = 0,
                orElse = "schaefer")
        Expr shape,

        @Param(
                doc = "the rate of growth r; estimated if left out",
                unit = "1/year",
                above = 0,
                orElse = "{estimate: 0.3, prior_sd: 2}")
        Expr growth,

        @Param(doc = "the unfished biomass K, in the unit of the catch; estimated if left out", above = 0)
        Optional<Expr> capacity,

        @Param(
                doc = "F per unit of effort, which is also the first CPUE per biomass; estimated if left out",
                unit = "1/effort",
                above = 0)
        Optional<Expr> catchability,

        @Param(
                doc = "the first year's biomass as a share of the capacity; estimated if left out",
                above = 0,
                orElse = "{estimate: 0.8, prior_sd: 1}")
        Expr initialDepletion,

        @Param(doc = "a formula that multiplies growth, such as exp(warming * sst)")
        Optional<Expression> productivity,

        @Param(doc = "values that the formula of productivity names")
        Optional<Map<String, Expr>> parameters,

        @Param(doc = "another tool's priors, substeps, points and dating of F; a key that is given goes before them")
        Optional<Conventions> conventions,

        @Param(
                doc = "Euler steps in a year, each with its own F and noise; by default F is steady within a step",
                atLeast = 1,
                atMost = 32)
        Optional<Integer> substeps,

        @Param(doc = "whether MSY, Bmsy and Fmsy allow for the process noise; by default they do not")
        Optional<Points> points,

        @Param(doc = "with substeps, when in a year its F is read; by default it is the mean")
        Optional<Dating> fDating,

        @Inline TimeStep step)
        implements RemedyMessages {

    enum Points {
        DETERMINISTIC,
        STOCHASTIC
    }

    enum Dating {
        START,
        MIDDLE,
        END,
        MEAN;

        OptionalDouble timing() {
            return switch (this) {
                case START -> OptionalDouble.of(0);
                case MIDDLE -> OptionalDouble.of(0.5);
                case END -> OptionalDouble.of(1);
                case MEAN -> OptionalDouble.empty();
            };
        }
    }

    SurplusProduction {
        Set<String> named = productivity.map(Expression::names).orElse(Set.of());
        for (String name : parameters.orElse(Map.of()).keySet()) {
            if (!named.contains(name)) {
                throw BadInputException.about(
                        "parameters",
                        Message.of(
                                        "error-parameter-not-in-productivity",
                                        "no formula of productivity names {name}: correct the name, or remove it")
                                .with("name", name));
            }
        }

        if (fDating.orElse(Dating.MEAN) != Dating.MEAN && substeps.isEmpty()) {
            throw BadInputException.about(
                    "f_dating",
                    Message.of(
                            "error-f-dating-without-substeps",
                            "F is steady within a step, so it has no date: add substeps, or remove f_dating"));
        }
    }

    @Override
    public int stepsPerYear() {
        return step.perYear();
    }

    @Override
    public List<String> classes() {
        return Biomass.CLASSES;
    }

    @Override
    public List<Capability> capabilities() {
        Biomass biomass = new Biomass(this);
        List<Capability> all = new ArrayList<>(List.of(biomass));
        biomass.euler().ifPresent(all::add);
        if (capacity.isPresent() && catchability.isPresent()) {
            all.add(Step.of(biomass));
        }
        return all;
    }

    @Override
    public Optional<Message> remedyMessageFor(Class<? extends Capability> lacking) {
        return Optional.of(
                lacking == Step.class
                        ? Message.of(
                                "error-needs-whole-production-model",
                                "it needs the whole model: give growth, capacity and catchability")
                        : Message.of(
                                "error-cannot-use-surplus-production",
                                "it cannot use surplus-production, which has no classes: choose smoother or kalman"));
    }
}
