package org.stockscope.models.internal.production;

import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Model;
import org.stockscope.model.Step;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Param;
import org.stockscope.spi.TimeStep;
import org.stockscope.spi.Type;

@Type(
        name = "surplus-production",
        summary = "One biomass that grows towards a capacity: for catch with effort or CPUE",
        source = "the models of Schaefer and of Fox, in continuous time within each year")
record SurplusProduction(
        @Param(doc = "whether the stock grows fastest at half its capacity, or at 37%", orElse = "schaefer")
        Shape shape,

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

        @Inline TimeStep step)
        implements Model {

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
        return capacity.isPresent() && catchability.isPresent() ? List.of(biomass, Step.of(biomass)) : List.of(biomass);
    }

    @Override
    public Optional<String> remedyFor(Class<? extends Capability> lacking) {
        return Optional.of(
                lacking == Step.class
                        ? "it needs the whole model: give growth, capacity and catchability"
                        : "it cannot use surplus-production, which has no classes: choose smoother or kalman");
    }
}
