package org.stockscope.engine.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.advice.Advice;
import org.stockscope.engine.internal.advice.Forecast;
import org.stockscope.engine.internal.advice.Requests;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.run.Assessment;
import org.stockscope.engine.internal.run.KnownTotals;
import org.stockscope.stock.Quantities;
import org.stockscope.stock.StockTape;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Production;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Outlook;
import org.stockscope.report.internal.findings.Units;

/** Works out what a report shows beside the estimates, so that the report itself needs no model. */
record ReportInput(Plan plan, Plan.Evidence evidence, List<Assessment> assessments) {
    Findings findings(List<String> warnings, Findings.Provenance provenance) {
        Observations data = evidence.data();
        return new Findings(
                plan.name(),
                Units.of(plan.units()),
                data,
                landings(),
                evidence.truth().map(stock -> new Findings.Truth(stock, totalsOf(stock), evidence.simulated())),
                knownFishing(),
                assessments.stream()
                        .map(each -> new Findings.Run(
                                each.run().name(),
                                each.run().result(),
                                () -> each.run().totals(data),
                                outlookOf(each)))
                        .toList(),
                warnings,
                provenance);
    }

    private Outlook outlookOf(Assessment assessment) {
        Function<List<Assessment.Refit>, List<Outlook.Variant>> variants = refits -> refits.stream()
                .flatMap(refit -> refit.totals().stream()
                        .map(totals -> new Outlook.Variant(
                                refit.label(),
                                totals,
                                refit.failure().map(why -> refit.status().toString()))))
                .toList();
        Advice advice = assessment.advice();
        return new Outlook(
                variants.apply(assessment.peels()),
                variants.apply(assessment.withoutSurveys()),
                advice.perRecruit(),
                advice.forecasts().stream()
                        .map(forecast -> new Outlook.Variant(
                                forecast.option(),
                                forecast.totals(),
                                forecast.flaw().map(Forecast.Flaw::inWords)))
                        .toList(),
                plan.requests().forecast().flatMap(Requests.Outlook::interim).isPresent(),
                advice.lastAmount());
    }

    private Findings.Landings landings() {
        Problem problem = plan.problem();
        Observations data = evidence.data();
        boolean weighed = Quantities.weighsCatch(problem);
        boolean isRate = problem.catchKind() == CatchKind.RATE;
        if (data.catchAtAge().isEmpty()) {
            boolean inWeight = problem.catchUnit() == CatchUnit.BIOMASS
                    || problem.find(Production.class).isPresent();
            return new Findings.Landings(k -> data.at(k).totalCatch(), inWeight, isRate, inWeight == weighed);
        }
        StockTape total = new StockTape(
                problem.classes().size(),
                (caught, unused) -> List.of(requireNonNull(problem.totals(caught, Optional.empty(), Optional.of(caught))
                        .get(Totals.CATCH))));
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
        return assessments.stream()
                .map(Assessment::run)
                .flatMap(run -> run.result().fishing().stream())
                .map(Estimates::values)
                .findFirst();
    }
}
