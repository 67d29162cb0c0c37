package org.stockscope.engine.internal.refits;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Routine;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Result;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

@Type(
        name = "process_residuals",
        summary = "The errors of the stock's own process, and whether they are as the model says")
@Routine("true")
public record ProcessResiduals(
        @Param(key = "process_residuals", doc = "true for the errors of the stock's own process")
        boolean isWanted) implements FitCheck {
    @Override
    public Set<Result.Part> needs() {
        return Set.of(Result.Part.PROCESS_RESIDUALS);
    }

    @Override
    public Optional<Message> obstacle(Assessment fit) {
        return FitCheck.unlessUsable(fit)
                .or(() -> FitCheck.unless(
                        !fit.result().processResiduals().isEmpty(),
                        Message.of("no-process-residuals", "the observer gives none")));
    }

    /** The engine tests them as it does the other residuals, and the report draws them beside those. */
    @Override
    public AnalysisResult analyse(Assessment fit) {
        return AnalysisResult.NONE.withTable(new ResultTable(
                "process_residuals",
                List.of("observer", "series", "time", "class", "residual"),
                cells -> fit.result()
                        .processResiduals()
                        .forEach(each -> cells.text(fit.observer())
                                .text(each.series())
                                .time(each.time())
                                .text(each.label())
                                .number(each.standardised())
                                .endRow())));
    }
}
