package org.stockscope.models.internal.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        name = "zones",
        summary = "Logistic stocks in zones, fished or reserved, with migration between them",
        source = ContinuousModels.PAPER + ", equation (17)")
record Zones(
        @Param(doc = "growth rate of a small stock", unit = "1/year", above = 0, carriedForward = true)
        PerClass growth,

        @Param(doc = "carrying capacity", above = 0, carriedForward = true)
        PerClass capacity,

        @Param(doc = "fishing mortality per unit of effort; 0 in a reserve", atLeast = 0)
        PerClass catchability,

        @Param(
                doc = "a row for each zone, with the rates from it to each zone; none if left out",
                unit = "1/year",
                atLeast = 0)
        Optional<List<List<Expr>>> migration)
        implements Model, Flow, Confinement {

    Zones {
        int zones = growth.classes().size();
        migration.ifPresent(rows -> {
            if (rows.size() != zones || rows.stream().anyMatch(row -> row.size() != zones)) {
                throw BadInputException.about(
                        "migration",
                        Message.of(
                                        "error-migration-not-square",
                                        "migration must have {zones,whole} rows of {zones,whole} rates, such as [[0, 0.2], [0.1, 0]] for two zones")
                                .with("zones", zones));
            }
            if (IntStream.range(0, zones).anyMatch(i -> !rows.get(i).get(i).is(0))) {
                throw BadInputException.about(
                        "migration",
                        Message.of(
                                "error-migration-to-itself",
                                "migration holds rates of leaving, so a zone's rate to itself must be 0: set the diagonal to 0"));
            }
        });
    }

    @Override
    public List<String> classes() {
        return growth.classes();
    }

    @Override
    public List<Capability> capabilities() {
        return List.of(this);
    }

    @Override
    public List<Expr> rates(List<Expr> stock, Expr effort) {
        List<Expr> rates = new ArrayList<>();
        for (int i = 0; i < stock.size(); i++) {
            int zone = i;
            Expr leaving = migration.map(rows -> Expr.sum(rows.get(zone))).orElse(Expr.ZERO);
            Expr arriving = migration
                    .map(rows ->
                            Expr.dot(rows.stream().map(row -> row.get(zone)).toList(), stock))
                    .orElse(Expr.ZERO);
            rates.add(netGrowth(i, effort)
                    .minus(leaving)
                    .minus(crowding(i).times(stock.get(i)))
                    .times(stock.get(i))
                    .plus(arriving));
        }
        return rates;
    }

    @Override
    public List<Expr> catchRates(List<Expr> stock, Expr effort) {
        return Expr.products(catchability.values().stream().map(effort::times).toList(), stock);
    }

    /** The total grows only inside an ellipsoid; this is the largest total on it. For two zones it is the paper's (20). */
    @Override
    public String invariantDomain(double time, double lowestEffort) {
        Expr centre = Expr.ZERO;
        Expr surplus = Expr.ZERO;
        Expr room = Expr.ZERO;
        for (int i = 0; i < classes().size(); i++) {
            Expr net = netGrowth(i, Expr.of(lowestEffort));
            centre = centre.plus(net.div(crowding(i)).div(2));
            surplus = surplus.plus(net.pow(2).div(crowding(i)).div(4));
            room = room.plus(Expr.ONE.div(crowding(i)));
        }
        double bound =
                new Tape(List.of(), List.of(centre.plus(surplus.times(room).sqrt()))).at(time)[0];
        return "The total of the zones never rises above w, for any w from " + Words.number(bound, 5)
                + " up (2009, appendix A).";
    }

    private Expr netGrowth(int zone, Expr effort) {
        return growth.get(zone).minus(catchability.get(zone).times(effort));
    }

    private Expr crowding(int zone) {
        return growth.get(zone).div(capacity.get(zone));
    }
}
