package org.stockscope.advice.internal.eqsim;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.points.StochasticKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.Quantiles;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.internal.math.Limits95;
import org.stockscope.internal.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Cohorts;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.model.Renewal;
import org.stockscope.model.Spawning;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Type;

/** ICES's reference points, in the order of its guidelines' steps. One that does not exist is NaN, and a warning says why. */
public final class StochasticPoints {
    private static final int FEWEST_PAIRS = 5;
    private static final double Z90 = 1.645;
    private static final double RANGE = 0.95;
    private static final double PRECAUTIONARY_RISK = 0.05;

    private final Assessment fit;
    private final PointKeys agreed;
    private final StochasticKeys keys;
    private final Basis basis;
    private final Pairs pairs;
    private final Map<String, Double> points = new LinkedHashMap<>();
    private Verdict verdict = Verdict.OK;

    private StochasticPoints(Assessment fit, Basis basis, PointKeys agreed) {
        this.fit = fit;
        this.basis = basis;
        this.agreed = agreed;
        keys = agreed.stochastic().orElseThrow();
        pairs = Pairs.of(fit, keys);
    }

    /** For a model that can have them. */
    public static AnalysisResult of(Assessment fit, Basis basis, PointKeys keys) {
        return new StochasticPoints(fit, basis, keys).result();
    }

    private AnalysisResult result() {
        if (pairs.chosen().length < FEWEST_PAIRS) {
            return AnalysisResult.of(Verdict.OK.withWarning(Message.of(
                            "too-few-pairs",
                            "There are no stochastic points: a curve needs {least,whole} pairs of SSB and recruits, and there are {count,whole}. Choose more ssb_years.")
                    .with("least", FEWEST_PAIRS)
                    .with("count", pairs.chosen().length)));
        }
        double blim = blim();
        double bpa = agreed.bpa().orElseGet(() -> bpaAbove(blim));
        double trigger = agreed.btrigger().orElse(bpa);
        Life life = new Life(basis, keys);
        Draws draws = new Draws(keys, life.spawners.length, life.selections.length);
        Curve atBlim = hockeyStick(blim);
        Simulation breaking = new Simulation(life, draws, new Replicates(List.of(atBlim), pairs, keys), pairs);
        List<Curve> curves = curves().orElse(List.of(atBlim));
        Simulation usual = curves.contains(atBlim)
                ? breaking
                : new Simulation(life, draws, new Replicates(curves, pairs, keys), pairs);

        Scan scan = scan(usual, blim);
        double step = scan.byF().values().times().step();
        double flim = fishingAt(0.5, "flim", step, breaking, blim, false, 0);
        double fp05 = fishingAt(PRECAUTIONARY_RISK, "fp05", step, usual, blim, true, trigger);
        ofYield(scan.yield(), fp05, step);
        points.put("fp05", fp05 > 0 && Double.isFinite(fp05) ? fp05 : Double.NaN);
        points.put("flim", flim > 0 && Double.isFinite(flim) ? flim : Double.NaN);
        points.put("blim", blim);
        points.put("bpa", bpa);
        points.put("btrigger", trigger);
        ofStockAtFmsy(usual, trigger);
        points.put("sigma", usual.replicates().meanSigma());
        points.put("rho", usual.replicates().meanAutocorrelation());
        points.forEach((name, value) -> verdict = verdict.withFigure(Verdict.STOCHASTIC_POINTS + name, value));
        return AnalysisResult.of(verdict)
                .withTable(CurveResults.table(fit.observer(), curves, usual.replicates()))
                .withChart(CurveResults.chart(pairs, curves, usual.replicates()))
                .withChart(Chart.of(
                                Chart.LONG_RUN,
                                Message.of(
                                        "report-chart-long-run",
                                        "Medians and risk in the long run, with the error in F and without the advice rule."),
                                List.of(Scenario.of("long run", scan.byF(), Status.OK)))
                        .against(Message.of("report-mean-f", "Mean F")));
    }

    private double blim() {
        double lowest = Arrays.stream(ssb())
                .limit(fit.data().lastCatch() + 1L)
                .filter(size -> size > 0)
                .min()
                .orElseThrow();
        if (agreed.blim().isEmpty()) {
            verdict = verdict.withWarning(Message.of(
                            "blim-is-lowest-ssb",
                            "The stochastic points take the lowest estimated SSB, {lowest}, as Blim. That is a choice for an expert: set blim.")
                    .with("lowest", lowest));
        }
        return agreed.blim().orElse(lowest);
    }

    /** The index of the last estimate that has a catch. */
    private int lastFished() {
        return Math.min(fit.data().lastCatch(), fit.totals().values().times().size() - 1);
    }

    private double[] ssb() {
        TimeSeries totals = fit.totals().values();
        return totals.column(totals.columns().indexOf(Totals.SSB));
    }

    private double bpaAbove(double blim) {
        Estimates totals = fit.totals();
        int column = totals.values().columns().indexOf(Totals.SSB);
        int last = lastFished();
        double own = Limits95.logSd(totals.lower(last, column), totals.upper(last, column));
        if (own > 1.05 * keys.ssbNoise()) {
            verdict = verdict.withWarning(Message.of(
                            "ssb-less-sure",
                            "Bpa allows for an sd of {allowed} in the log of the last SSB, but this estimate has {own,2}. Raise ssb_noise, or set bpa.")
                    .with("allowed", keys.ssbNoise())
                    .with("own", own));
        }
        return blim * Math.exp(Z90 * keys.ssbNoise());
    }

    private Curve hockeyStick(double breakpoint) {
        Expr slope = Unknown.of("slope", pairs.meanRecruits() / breakpoint).value();
        return new Curve("hockey stick at Blim", size -> slope.times(size.min(Expr.of(breakpoint))), pairs);
    }

    private Optional<List<Curve>> curves() {
        return keys.curves()
                .map(laws -> IntStream.range(0, laws.size())
                        .mapToObj(i -> new Curve(nameOf(laws, i), laws.get(i), pairs))
                        .toList())
                .or(() -> basis.problem()
                        .find(Renewal.class)
                        .filter(this::isOfSsb)
                        .map(law -> List.of(new Curve("the model's law", law::recruitsFrom, pairs))));
    }

    private static String nameOf(List<RecruitmentLaw> laws, int index) {
        List<String> types = laws.stream()
                .map(law -> law.getClass().getAnnotation(Type.class).name())
                .toList();
        return types.get(index) + (Collections.frequency(types, types.get(index)) > 1 ? " " + (index + 1) : "");
    }

    /** A law of newborns, as with a fecundity, cannot be fitted to the SSB. */
    private boolean isOfSsb(Renewal law) {
        Totals totals = basis.problem().get(Totals.class);
        List<Expr> stock = IntStream.rangeClosed(1, basis.problem().classes().size())
                .mapToObj(Expr::of)
                .toList();
        List<Expr> unfished = Collections.nCopies(stock.size(), Expr.ZERO);
        // The SSB may fall short of the law's argument only by the deaths before spawning.
        Expr ssb = requireNonNull(totals.of(stock, Optional.of(unfished)).get(Totals.SSB));
        Expr year = Expr.sum(basis.problem().get(Cohorts.class).alive(stock, unfished, 1))
                .div(Expr.sum(stock));
        double[] values = basis.valuesOf(List.of(ssb.div(law.newborns(stock)), year));
        boolean same = values[0] <= 1 + 1e-9
                && values[0] > values[1]
                && (values[0] > 1 - 1e-9 || basis.problem().find(Spawning.class).isPresent());
        if (!same) {
            verdict = verdict.withNote(
                    Message.of(
                            "law-not-of-ssb",
                            "The model's law is not one of the SSB, so the stochastic points take a hockey stick that breaks at Blim."));
        }
        return same;
    }

    /** Unless its end is given, the grid is widened until it holds the range of Fmsy. */
    private Scan scan(Simulation simulation, double blim) {
        String name = basis.stepper().totals().contains(Totals.LANDINGS) ? Words.of(keys.maximise()) : Totals.CATCH;
        Scan scan = Scan.of(simulation, keys.highestF().orElse(1.0), blim, name);
        for (double highest = 2;
                keys.highestF().isEmpty()
                        && highest < Stepper.MOST_FISHING
                        && Double.isNaN(
                                scan.yield().mostWith(RANGE * scan.yield().largestMedian()));
                highest *= 2) {
            scan = Scan.of(simulation, highest, blim, name);
        }
        return scan;
    }

    /** The F of a risk, between the two values of the grid around it. It is 0 if even no fishing has that risk, and infinite if none has. */
    private double fishingAt(
            double risk,
            String name,
            double step,
            Simulation simulation,
            double blim,
            boolean withError,
            double trigger) {
        Map<Integer, Double> risks = new HashMap<>();
        IntToDoubleFunction riskAt = k -> risks.computeIfAbsent(
                k,
                unused -> simulation
                        .run(simulation.fatesUpTo(Math.max(k, Scan.STEPS) * step), k * step, withError, trigger)
                        .risk(blim));
        int most = (int) Math.ceil(Stepper.MOST_FISHING / step);
        int below = -1;
        int above = Scan.STEPS / 2;
        while (riskAt.applyAsDouble(above) < risk && above < most) {
            below = above;
            above = Math.min(most, 2 * above);
        }
        // The random numbers are the same for every F, so the risk rises with it.
        while (riskAt.applyAsDouble(above) >= risk && above - below > 1) {
            int middle = (below + above) / 2;
            boolean safe = riskAt.applyAsDouble(middle) < risk;
            below = safe ? middle : below;
            above = safe ? above : middle;
        }
        if (below < 0 || riskAt.applyAsDouble(above) < risk) {
            lacks(
                    name,
                    (below < 0
                                    ? Message.of(
                                            "risk-without-fishing",
                                            "even without fishing, the SSB is below Blim in {risk,percent} of the years or more")
                                    : Message.of(
                                            "risk-never-reached",
                                            "no F up to 5 takes the SSB below Blim in {risk,percent} of the years"))
                            .with("risk", risk));
            return below < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return step
                * (below
                        + (risk - riskAt.applyAsDouble(below))
                                / (riskAt.applyAsDouble(above) - riskAt.applyAsDouble(below)));
    }

    /** Fmsy and the upper end of its range are capped at Fp.05. */
    private void ofYield(YieldCurve curve, double fp05, double step) {
        double peak = curve.peak();
        double enough = RANGE * curve.largestMedian();
        double upper = Double.isNaN(peak) ? Double.NaN : curve.mostWith(enough);
        double cap = fp05 > 0 ? fp05 : Double.NaN;
        boolean capped = peak > cap;
        double fmsy = Math.min(peak, cap);
        if (Double.isNaN(peak)) {
            lacks("fmsy", Message.of("median-yield-without-peak", "the median yield has no peak on the grid of F"));
        } else if (Double.isNaN(cap)) {
            lacks("fmsy", Message.of("no-precautionary-f", "no F is precautionary"));
        } else if (peak < 4 * step) {
            verdict = verdict.withWarning(Message.of(
                            "grid-too-coarse",
                            "The grid of F has steps of {step}, which is coarse for an Fmsy of {fmsy,2}. Lower highest_f.")
                    .with("step", step)
                    .with("fmsy", peak));
        }
        points.put("fmsy", fmsy);
        points.put(
                "fmsy_lower",
                Double.isNaN(fmsy) ? Double.NaN : curve.leastWith(capped ? RANGE * curve.at(fmsy) : enough));
        // An upper end beyond the grid is above a cap that lies on it.
        points.put(
                "fmsy_upper", Double.isNaN(upper) && fmsy > 0 && cap <= Scan.STEPS * step ? cap : Math.min(upper, cap));
        points.put("fmsy_uncapped", peak);
        points.put("fmsy_lower_uncapped", Double.isNaN(peak) ? Double.NaN : curve.leastWith(enough));
        points.put("fmsy_upper_uncapped", upper);
        points.put("msy", Double.isNaN(fmsy) ? Double.NaN : curve.at(fmsy));
    }

    /** ICES may raise the trigger to B5, after five years of fishing at Fmsy or less. */
    private void ofStockAtFmsy(Simulation simulation, double trigger) {
        double fmsy = requireNonNull(points.get("fmsy_uncapped"));
        double b5 = Double.isNaN(fmsy)
                ? Double.NaN
                : Quantiles.of(simulation
                                .run(simulation.fatesUpTo(fmsy), fmsy, false, 0)
                                .sizes())
                        .at(PRECAUTIONARY_RISK);
        points.put("b5", b5);
        TimeSeries totals = fit.totals().values();
        int last = lastFished();
        int fbar = totals.columns().indexOf(Totals.FBAR);
        if (agreed.btrigger().isEmpty()
                && b5 > trigger
                && fbar >= 0
                && IntStream.rangeClosed(Math.max(0, last - 4), last).allMatch(k -> totals.get(k, fbar) <= fmsy)) {
            verdict = verdict.withNote(Message.of(
                            "trigger-may-rise",
                            "The stock has been fished at Fmsy or less for five years, so ICES would let btrigger rise from Bpa to B5, which is {b5}.")
                    .with("b5", b5));
        }
    }

    private void lacks(String point, Message why) {
        verdict = verdict.withWarning(Message.of("no-stochastic-point", "There is no stochastic {point}: {why}.")
                .with("point", point)
                .with("why", why));
    }
}
