package org.stockscope.engine.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.estimation.KnownTotals;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.setup.Remarks;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.Quantities;
import org.stockscope.stock.StockTape;

/** Works out what a report shows beside the estimates, so that the report itself needs no model. */
record ReportInput(Plan plan, Evidence evidence, List<Analysed> analysed) {
    Findings findings(Remarks remarks, Findings.Provenance provenance) {
        Observations data = evidence.data();
        return new Findings(
                plan.name(),
                Units.of(plan.units()),
                data,
                landings(),
                evidence.truth().map(stock -> new Findings.Truth(stock, totalsOf(stock), evidence.simulated())),
                knownFishing(),
                analysed.stream()
                        .map(each -> new Findings.Run(
                                each.run().name(),
                                each.run().result(),
                                () -> each.run().totals(data),
                                each.analyses()))
                        .toList(),
                remarks.warnings(),
                remarks.notes(),
                provenance);
    }

    private Findings.Landings landings() {
        Problem problem = plan.problem();
        Observations data = evidence.data();
        boolean weighed = Quantities.weighsCatch(problem);
        boolean isRate = problem.catchKind() == CatchKind.RATE;
        if (data.catchAtAge().isEmpty()) {
            boolean inWeight = problem.catchUnit() == CatchUnit.BIOMASS
                    || !problem.dynamics().hasClasses();
            return new Findings.Landings(k -> data.at(k).totalCatch(), inWeight, isRate, inWeight == weighed);
        }
        StockTape total = new StockTape(
                problem.classes().size(), (caught, unused) -> List.of(ObservationModel.yieldOf(problem, caught)));
        return new Findings.Landings(
                k -> total.at(
                                data.times().at(k),
                                data.catchAtAge().orElseThrow().row(k),
                                0)[0],
                weighed,
                isRate,
                true);
    }

    /** In a simulation the true F is drawn only beside an estimate of it. */
    private Optional<TimeSeries> knownFishing() {
        Problem problem = plan.problem();
        Observations data = evidence.data();
        boolean wanted = problem.classes().size() > 1
                && (!evidence.simulated() || estimatedFishing().isPresent());
        return problem.find(Cohorts.class)
                .filter(model -> wanted && model.knownFishing(Expr.ONE).isPresent())
                .map(model -> {
                    StockTape fishing = new StockTape(
                            0, (none, effort) -> model.knownFishing(effort).orElseThrow());
                    return TimeSeries.of(
                            data.times(),
                            problem.classes(),
                            k -> fishing.at(
                                    data.times().at(k),
                                    new double[0],
                                    data.at(k).effort()));
                });
    }

    /** A reference gives numbers alone. Where spawners are counted after some fishing, they take the run's F. */
    private TimeSeries totalsOf(TimeSeries stock) {
        Problem problem = plan.problem();
        Optional<List<Expr>> estimated = estimatedFishing()
                .map(f -> IntStream.range(0, f.columns().size())
                        .mapToObj(i -> Expr.known(
                                "F",
                                time -> f.times().indexOf(time) < 0
                                        ? Double.NaN
                                        : f.get(f.times().indexOf(time), i)))
                        .toList());
        return KnownTotals.of(stock, evidence.data(), (x, effort) -> {
            Map<String, Expr> totals = problem.totals(
                    x,
                    problem.find(Cohorts.class)
                            .flatMap(model -> model.knownFishing(effort))
                            .or(() -> estimated),
                    Optional.empty());
            totals.keySet().removeIf(quantity -> quantity.equals(Totals.FBAR) && !evidence.simulated());
            return totals;
        });
    }

    private Optional<TimeSeries> estimatedFishing() {
        return analysed.stream()
                .map(Analysed::run)
                .flatMap(run -> run.result().fishing().stream())
                .map(Estimates::values)
                .findFirst();
    }
}
