package org.stockscope.observers.internal.feedback;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.CombinatoricsUtils;
import org.stockscope.data.CatchSignal;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.model.Flow;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ClassKeys;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.StockTape;

@Type(
        name = "high-gain",
        summary = "For continuous models: inverts the catch's derivatives, and converges as fast as theta says",
        source = "Guiro, Iggidr, Ngom and Touré (2009), equations (15) and (18)",
        needs = Flow.class)
record HighGain(
        @Param(
                doc = "the rate of convergence; noise in the catch grows steeply with it",
                unit = "1/year",
                above = 0,
                orElse = "1")
        double theta,

        @Param(doc = "whether the nonlinear terms are frozen outside the domain", orElse = "true")
        boolean extension,

        @Param(doc = "upper corner of a box that holds the stock; by default twice the equilibrium", above = 0)
        Optional<PerClass> domain,

        @Param(doc = "its lower corner; by default 2% of the upper", atLeast = 0)
        Optional<PerClass> domainLower,

        @Param(doc = "the most that the classes can add up to, which makes the domain a triangle", above = 0)
        Optional<Double> domainTotal,

        @Param(
                doc =
                        "printed for the extension of Remark 2.1, which freezes only the last derivative and often fails; by default the whole chain goes on")
        Optional<Form> extensionForm)
        implements FeedbackObserver, UnusedKeys {
    enum Form {
        CHAIN,
        PRINTED
    }

    private static final double HIGHEST_THETA_FOR_SAMPLES = 2;

    @Override
    public List<Message> unusedKeys() {
        return extension
                ? List.of()
                : List.of(UnusedKeys.warning("extension_form", Message.of("extension-is-off", "extension is false")));
    }

    private boolean isAsPrinted() {
        return extension && extensionForm.equals(Optional.of(Form.PRINTED));
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        // This refuses data with too few catches.
        SampledCatch.signalOf(problem, data);
        Verdict verdict = Observability.of(problem, data, box(problem, data)).and(SampledCatch.ofGaps(problem, data));
        if (data.exactCatch().isEmpty() && theta > HIGHEST_THETA_FOR_SAMPLES) {
            verdict = verdict.withWarning(Message.of(
                            "theta-too-high",
                            "A theta of {theta} is for exact catches. It magnifies the noise in samples, often beyond the size of the stock: use theta 1, or kalman.")
                    .with("theta", theta));
        }
        double[] empty = data.steps()
                .filter(step -> step.totalCatch() == 0
                        && Efforts.of(problem, step, data.times().step()) > 0)
                .mapToDouble(Observation::time)
                .toArray();
        if (empty.length > 0) {
            verdict = verdict.withWarning(Message.of(
                            "zero-catch-under-effort",
                            "The catch is 0 under an effort above 0 at {times,time}, which says that the sea is empty. If it is missing, leave the cell empty.")
                    .with("times", Arrays.stream(empty)));
        }
        double[] closed = data.steps()
                .filter(step -> step.effort() == 0)
                .mapToDouble(Observation::time)
                .toArray();
        if (closed.length > 0) {
            verdict = verdict.withWarning(Message.of(
                            "uncorrected-without-effort",
                            "The effort is 0 at {times,time}. J is singular then, so the model runs on without correction.")
                    .with("times", Arrays.stream(closed)));
        }
        return extension
                ? verdict
                : verdict.withWarning(Message.of(
                        "no-extension",
                        "Without the extension, an estimate that leaves the domain may run away in finite time."));
    }

    @Override
    public Result estimate(Problem problem, Observations data) {
        Box box = box(problem, data);
        Verdict observable = Observability.of(problem, data, box);
        if (observable.status() != Status.OK) {
            return Result.of(
                    Estimates.of(TimeSeries.of(data.times().first(0), problem.classes(), k -> problem.initialState())),
                    observable);
        }
        Message remedy = isAsPrinted()
                ? Message.of(
                        "use-chain",
                        "As printed, J is taken outside the domain too, where it can turn singular: remove extension_form.")
                : extension
                        ? Message.of(
                                "check-domain-or-theta",
                                "Check that the domain holds the stock, change theta, or use kalman.")
                        : Message.of(
                                "use-extension",
                                "Outside the domain J can turn singular, which makes the correction infinite: set extension: true.");
        Result result = Integration.of(problem, data, equations(problem, box), remedy);
        TimeSeries stock = result.stock().values();
        return result.verdict().status() == Status.OK
                ? result.withVerdict(
                        ofExcursions(stock, box).and(PredictedCatch.againstObserved(problem, data, stock, remedy)))
                : result;
    }

    /**
     * dx̂/dt = F(p) + J(p)⁻¹ [N J(p) (x̂ − p) + K (y − h(x̂))], where p is x̂ clamped to the box and N shifts a vector up.
     * Inside the box this is the paper's (15). Outside, the chain of derivatives goes on linearly: its Lipschitz extension.
     * As printed, p is x̂, and only the last derivative φ is taken at the clamped point.
     */
    private CatchSignal.Driven equations(Problem problem, Box box) {
        int size = problem.classes().size();
        CatchDerivatives derivatives = new CatchDerivatives(problem);
        StockTape output = PredictedCatch.tape(problem);
        // K has the coefficients of (s + θ)ⁿ, so that every pole of the error lies at −θ.
        double[] gain = new double[size];
        Arrays.setAll(gain, i -> CombinatoricsUtils.binomialCoefficientDouble(size, i + 1) * Math.pow(theta, i + 1));
        return (time, estimate, catchRate) -> {
            double effort = problem.effortAt(time);
            boolean corrects = effort != 0 && !Double.isNaN(catchRate);
            double[] point = extension && corrects && !isAsPrinted() ? box.clamp(estimate) : estimate;
            CatchDerivatives.At at = derivatives.at(time, point, effort);
            double[] rates = at.rates();
            if (!corrects) {
                return rates;
            }
            double[][] jacobian = at.jacobian();
            double innovation = catchRate - output.at(time, estimate, effort)[0];
            double[] input = new double[size];
            for (int i = 0; i < size; i++) {
                input[i] = gain[i] * innovation;
                for (int j = 0; i + 1 < size && j < size; j++) {
                    input[i] += jacobian[i + 1][j] * (estimate[j] - point[j]);
                }
            }
            if (isAsPrinted() && !box.contains(estimate)) {
                input[size - 1] +=
                        derivatives.at(time, box.clamp(estimate), effort).lastDerivative() - at.lastDerivative();
            }
            double[] correction = new LinearSystem(jacobian).solve(input);
            Arrays.setAll(rates, i -> rates[i] + correction[i]);
            return rates;
        };
    }

    private Box box(Problem problem, Observations data) {
        return domain.map(upper -> new Box(ClassKeys.numbers(upper, "domain")))
                .or(() -> domainTotal.map(most -> new Box(
                        problem.classes().stream().mapToDouble(label -> most).toArray())))
                .or(() -> Box.aroundEquilibrium(problem, data))
                .map(box -> domainLower
                        .map(corner -> box.withLower(ClassKeys.numbers(corner, "domain_lower")))
                        .orElse(box))
                .map(box -> domainTotal.map(box::withTotal).orElse(box))
                .orElseThrow(
                        () -> new BadInputException(
                                Message.of(
                                        "error-no-equilibrium-for-box",
                                        "the model has no equilibrium above zero to put a box around: add domain, an upper bound for each class")));
    }

    /** What it means that the estimate leaves the box: a failure at the end of the run, and a warning before. */
    private static Verdict ofExcursions(TimeSeries stock, Box box) {
        int last = stock.times().size() - 1;
        int outside = last;
        while (outside >= 0 && box.contains(stock.row(outside))) {
            outside--;
        }
        if (outside == last) {
            return Verdict.OK.withStatus(
                    Status.NOT_CONVERGED,
                    Message.of(
                                    "ends-outside-domain",
                                    "The estimate ends outside {box}. If the true stock is outside it too, the estimate settles on a wrong value: {remedy}. Otherwise run for longer.")
                            .with("box", box.inWords())
                            .with(
                                    "remedy",
                                    box.exceededBy(stock.row(last))
                                            ? Message.of("enlarge-domain", "enlarge domain")
                                            : Message.of("lower-domain", "lower domain_lower")));
        }
        return outside < 0
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "peaking",
                                "The estimate is last outside its domain at time {time,time}. Such peaking is normal for a high gain, but the estimates up to then mean nothing.")
                        .with("time", stock.times().at(outside)));
    }
}
