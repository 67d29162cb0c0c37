package org.stockscope.report.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockscope.stock.Names;
import org.stockscope.text.Words;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.page.Grid;

/** Whether one observer's estimate can be trusted, line by line. */
record Checklist(String observer, List<Line> lines) {
    /** A standard normal passes this once in a hundred times. */
    private static final double SIGNIFICANT = 2.576;

    private static final int FEWEST_TESTED = 15;
    private static final double WIDE = 3;
    private static final double ABSURD = 10;

    enum Grade {
        PASS("✓ pass"),
        CAUTION("! caution"),
        FAIL("✗ fail"),
        NONE("– does not apply");

        final String mark;

        Grade(String mark) {
            this.mark = mark;
        }
    }

    /** A check, and what was found, as a clause. */
    record Line(String check, Grade grade, String finding) {}

    static Checklist of(Findings.Run run, StockSize size) {
        Map<String, Residuals> residuals = Residuals.bySeries(run.result());
        residuals.values().removeIf(series -> series.count() < FEWEST_TESTED);
        return new Checklist(
                run.label(),
                Stream.of(
                                convergence(run),
                                noises(run.verdict().figure(Names.NOISES_AT_LIMIT)),
                                test(
                                        "Residuals free of bias",
                                        "biased",
                                        residuals,
                                        Residuals::biasScore,
                                        each -> "mean " + Words.number(each.mean(), 2)),
                                test(
                                        "Residuals free of autocorrelation",
                                        "autocorrelated",
                                        residuals,
                                        Residuals::autocorrelationScore,
                                        each -> "r\u00A0=\u00A0" + Words.number(each.autocorrelation(), 2)),
                                limits(size),
                                growth(
                                        run.verdict().figure(Verdict.ERROR_GROWTH),
                                        run.verdict().figure(Names.RECENT_ERROR_GROWTH)))
                        .map(line -> run.isOk() || line.grade() == Grade.FAIL
                                ? line
                                : new Line(line.check(), Grade.NONE, "not judged, since the estimate cannot be used"))
                        .toList());
    }

    List<Line> graded(Grade... grades) {
        return lines.stream()
                .filter(line -> List.of(grades).contains(line.grade()))
                .toList();
    }

    Grid grid() {
        return new Grid(
                observer,
                List.of("Check", "Verdict", "Finding"),
                lines.stream()
                        .map(line -> List.of(
                                Grid.text(line.check()),
                                new Grid.Cell(line.grade().mark, "grade " + Words.of(line.grade())),
                                Grid.text(line.finding())))
                        .toList());
    }

    private static Line convergence(Findings.Run run) {
        String check = "Converged";
        Double k0 = run.verdict().figures().get(Verdict.K0);
        if (!run.isOk()) {
            return new Line(check, Grade.FAIL, "its status is " + run.verdict().status());
        }
        if (k0 == null) {
            return new Line(
                    check,
                    Grade.PASS,
                    Double.isNaN(run.verdict().figure(Verdict.LOG_LIKELIHOOD))
                            ? "it ran to the end, and agrees with the catches"
                            : "the fit reached its optimum");
        }
        return k0.isNaN()
                ? new Line(check, Grade.CAUTION, "the estimate still depends on its start")
                : new Line(check, Grade.PASS, "estimates from different starts agree from time " + Words.time(k0));
    }

    private static Line noises(double atLimit) {
        String check = "No noise at its floor";
        return Double.isNaN(atLimit)
                ? new Line(check, Grade.NONE, "it estimates no noise")
                : atLimit == 0
                        ? new Line(check, Grade.PASS, "no estimated noise ran to a limit")
                        : new Line(
                                check,
                                Grade.CAUTION,
                                Words.count((long) atLimit, "noise parameter")
                                        + " ran to a limit, so the limits may be too narrow");
    }

    private static Line test(
            String check,
            String fault,
            Map<String, Residuals> all,
            ToDoubleFunction<Residuals> score,
            Function<Residuals, String> size) {
        List<String> failing = all.entrySet().stream()
                .filter(series -> Math.abs(score.applyAsDouble(series.getValue())) > SIGNIFICANT)
                .map(series -> series.getKey() + " (" + size.apply(series.getValue()) + ")")
                .toList();
        return all.isEmpty()
                ? new Line(check, Grade.NONE, "it gives no residuals, or too few")
                : failing.isEmpty()
                        ? new Line(check, Grade.PASS, "no series is " + fault + " at the 1% level")
                        : new Line(check, Grade.CAUTION, "the residuals are " + fault + " in " + Words.some(failing));
    }

    private static Line limits(StockSize size) {
        String check = "Limits not absurdly wide";
        double factor = size.lower() <= 0 && size.upper() > size.lower()
                ? Double.POSITIVE_INFINITY
                : size.upper() / size.lower();
        if (Double.isNaN(factor)) {
            return new Line(check, Grade.NONE, "it gives no limits");
        }
        return new Line(
                check,
                factor <= WIDE ? Grade.PASS : factor <= ABSURD ? Grade.CAUTION : Grade.FAIL,
                "the last limits of " + size.quantity().phrase()
                        + (factor < 1.01
                                ? " are within 1% of each other"
                                : factor < 1e6
                                        ? " span a factor of " + Words.number(factor, 3)
                                        : " reach down to nothing"));
    }

    private static Line growth(double growth, double recent) {
        String check = "Errors shrink";
        if (recent > 1) {
            return new Line(
                    check,
                    Grade.CAUTION,
                    "errors grew by a factor of " + Words.number(recent, 2) + " over the last steps");
        }
        return Double.isNaN(growth)
                ? new Line(check, Grade.NONE, "it has no fixed error growth")
                : new Line(
                        check,
                        growth < 1 ? Grade.PASS : Grade.FAIL,
                        "an error is multiplied by " + Words.number(growth, 3) + " in each step");
    }
}
