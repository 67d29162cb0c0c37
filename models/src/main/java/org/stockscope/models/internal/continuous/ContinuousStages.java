package org.stockscope.models.internal.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.internal.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Capability;
import org.stockscope.model.Confinement;
import org.stockscope.model.Flow;
import org.stockscope.model.Model;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Type;

@Type(
        name = "continuous-stages",
        summary = "Juveniles and fished stages in continuous time, with competition and cannibalism",
        source = ContinuousModels.PAPER + ", equation (9)")
record ContinuousStages(
        @Param(doc = "rate of moving up a stage; the last stage loses it too", unit = "1/year", above = 0)
        Expr aging,

        @Param(
                doc = "natural mortality of each stage, juveniles first",
                unit = "1/year",
                atLeast = 0,
                carriedForward = true)
        PerClass mortality,

        @Param(doc = "juveniles' deaths per juvenile", unit = "1/(year fish)", atLeast = 0)
        Expr competition,

        @Param(
                doc = "share of each fished stage that spawns",
                atLeast = 0,
                carriedForward = true,
                omits = Param.Omits.FIRST)
        PerClass fecundity,

        @Param(
                doc = "juveniles per spawner",
                unit = "1/year",
                atLeast = 0,
                carriedForward = true,
                omits = Param.Omits.FIRST)
        PerClass efficiency,

        @Param(
                doc = "juveniles' deaths per fish of each fished stage",
                unit = "1/(year fish)",
                atLeast = 0,
                carriedForward = true,
                omits = Param.Omits.FIRST)
        PerClass predation,

        @Param(doc = "fishing mortality per unit of effort", atLeast = 0, omits = Param.Omits.FIRST)
        PerClass catchability)
        implements Model, Flow, Confinement {

    ContinuousStages {
        if (mortality.classes().size() < 2) {
            throw BadInputException.about(
                    "mortality",
                    Message.of(
                            "error-needs-two-stages",
                            "the model needs juveniles and at least one fished stage: give mortality a value for each"));
        }
    }

    @Override
    public List<String> classes() {
        return mortality.classes();
    }

    @Override
    public List<Capability> capabilities() {
        return List.of(this);
    }

    @Override
    public List<Expr> rates(List<Expr> stock, Expr effort) {
        Expr juveniles = stock.get(0);
        List<Expr> adults = stock.subList(1, stock.size());
        Expr deaths = loss(0, effort).plus(competition.times(juveniles)).plus(Expr.dot(predation.values(), adults));
        List<Expr> rates = new ArrayList<>(List.of(Expr.dot(births(), adults).minus(deaths.times(juveniles))));
        for (int i = 1; i < stock.size(); i++) {
            rates.add(aging.times(stock.get(i - 1)).minus(loss(i, effort).times(stock.get(i))));
        }
        return rates;
    }

    @Override
    public List<Expr> catchRates(List<Expr> stock, Expr effort) {
        return IntStream.range(0, stock.size())
                .mapToObj(i -> fishing(i, effort).times(stock.get(i)))
                .toList();
    }

    /**
     * Section 2.1. The paper takes the least ratio of births to predation. Only at the greatest does every stage eat as many
     * juveniles as it spawns, which is what keeps them from crossing it.
     */
    @Override
    public String invariantDomain(double time, double lowestEffort) {
        List<Expr> corner = new ArrayList<>(List.of(Expr.ZERO));
        for (int i = 0; i < predation.values().size(); i++) {
            corner.set(
                    0,
                    births().get(i).is(0)
                            ? corner.get(0)
                            : corner.get(0).max(births().get(i).div(predation.get(i))));
        }
        for (int i = 1; i < classes().size(); i++) {
            corner.add(corner.get(i - 1).times(aging).div(loss(i, Expr.of(lowestEffort))));
        }
        double[] values = new Tape(List.of(), corner).at(time);
        return Double.isFinite(values[0])
                ? "The stock never leaves the box from 0 to " + Words.vector(values) + " (2009, section 2.1)."
                : "The paper's invariant box needs every stage that spawns to prey on juveniles.";
    }

    private List<Expr> births() {
        return Expr.products(fecundity.values(), efficiency.values());
    }

    private Expr loss(int stage, Expr effort) {
        return mortality.get(stage).plus(aging).plus(fishing(stage, effort));
    }

    private Expr fishing(int stage, Expr effort) {
        return stage == 0 ? Expr.ZERO : catchability.get(stage - 1).times(effort);
    }
}
