package org.stockscope.engine.internal.refits;

import java.util.List;
import java.util.function.Predicate;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Routine;
import org.stockscope.analysis.Scenario;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(name = "leave_one_out", summary = "One refit without each survey")
@Routine("true")
public record LeaveOneOut(
        @Param(key = "leave_one_out", doc = "true for one refit without each survey")
        boolean isWanted) implements FitCheck {

    @Override
    public List<Message> validate(Setup setup) {
        return setup.series().stream().anyMatch(series -> series.kind().isIndex())
                ? List.of()
                : List.of(UnusedKeys.warning("leave_one_out", Message.of("there-is-no-survey", "there is no survey")));
    }

    @Override
    public AnalysisResult analyse(Assessment assessment) {
        Observations data = assessment.data();
        if (data.indices().isEmpty()) {
            return AnalysisResult.NONE;
        }
        Refitted refits = Refitted.of(
                assessment,
                data.indices().stream().map(Series::name).toList(),
                name -> series -> series.kind().isIndex() && series.name().equals(name) ? -1 : series.lastObserved());
        List<Scenario> scenarios = refits.scenarios();
        return AnalysisResult.of(Verdict.OK.withWarnings(
                        refits.warnings(Message.of("fit-without-survey-failed", "The fit without {label} {why}."))))
                .withTable(Scenario.table("leave_one_out", "without", assessment.observer(), scenarios))
                .withChart(Chart.of(
                        Chart.WITHOUT_SURVEYS,
                        Message.of("report-each-refit-lacks-one", "Each refit lacks one survey."),
                        scenarios));
    }

    @Override
    public List<Message> unusedKeys(Predicate<Input> isIgnored) {
        return isIgnored.test(Input.INDICES)
                ? List.of(
                        UnusedKeys.warning("leave_one_out", Message.of("no-index-read", "no observer reads an index")))
                : List.of();
    }
}
