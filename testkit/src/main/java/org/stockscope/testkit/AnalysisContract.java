package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Chart;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.Progress;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.observer.Status;
import org.stockscope.spi.BadInputException;

/** What an {@link org.stockscope.analysis.Analysis} must do. Its {@link #keys()} are its line of an experiment, such as {@code my_scan: {steps: 5}}. */
public interface AnalysisContract extends PluginContract {
    /** A simulation with an observer, on which it works: by default three ages with catch at age and a survey, under the smoother. */
    default String experiment() {
        return """
                model: {type: age-structured, natural_mortality: 0.2, catchability: [0.1, 0.3, 0.3], stock_weight: [1, 2, 3], maturity: [0, 0.5, 1],
                        recruitment: {type: beverton-holt, alpha: 3, beta: 0.001}}
                effort: 1.5 + sin(t / 3)
                simulate: {initial_state: [2000, 1500, 1500], until: 20, recruitment_noise: 0.4, process_noise: 0.1, catch_at_age: true, catch_noise: 0.1,
                           surveys: [{timing: 0.2, noise: 0.2}, {timing: 0.7, noise: 0.3}]}
                observers: [smoother]
                """;
    }

    /** It gives a figure, a check, a table or a chart, and leaves the status {@code ok}. */
    @Test
    default void findsSomething() {
        Outcome outcome = run(1);
        String observer = outcome.observers().get(0);
        assertThat(outcome.result(observer).verdict().status())
                .as("the status, with %s", outcome.result(observer).verdict().warnings())
                .isEqualTo(Status.OK);
        assertThat(findingsOf(outcome))
                .as("its figures, checks, tables and charts")
                .isNotEmpty();
    }

    /** It keeps nothing from one call to the next, and its refits may end in any order. */
    @Test
    default void isRepeatable() {
        assertThat(findingsOf(run(2))).as("a second run, on two threads").isEqualTo(findingsOf(run(1)));
    }

    /** It is called whatever the status. A total catch without known fishing fixes no stock. */
    @Test
    default void bearsAnEstimateThatCannotBeUsed() {
        try {
            Outcome outcome =
                    Catalog.installed().parse("""
                    model: {type: age-structured, natural_mortality: 0.2, catchability: [0.1, 0.3, 0.3], stock_weight: [1, 2, 3], maturity: 1,
                            recruitment: {type: beverton-holt, alpha: 3, beta: 0.001}}
                    effort: 1
                    simulate: {initial_state: [2000, 1500, 1500], until: 12, catch_noise: 0.1}
                    observers: [{type: smoother, fishing: estimated}]
                    """ + beside() + "\n" + keys()).run();
            assertThat(outcome.result("smoother").verdict().status())
                    .as(
                            "the status, with %s",
                            outcome.result("smoother").verdict().warnings())
                    .isEqualTo(Status.UNIDENTIFIABLE);
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).as("the reason for a refusal").isNotBlank();
        }
    }

    private Outcome run(int threads) {
        return Catalog.installed()
                .parse(experiment() + "\n" + beside() + "\n" + keys())
                .run(threads, Progress.NONE);
    }

    private List<String> findingsOf(Outcome outcome) {
        AnalysisResult result = outcome.analyses(outcome.observers().get(0))
                .getOrDefault(Subject.of(this).spec().type().name(), AnalysisResult.NONE);
        return Stream.of(
                        result.verdict().figures().entrySet().stream().map(String::valueOf),
                        result.verdict().checks().stream()
                                .map(check -> check.finding().text()),
                        result.tables().stream()
                                .map(table -> new String(Csv.of(table).bytes(), StandardCharsets.UTF_8)),
                        result.charts().stream().map(Chart::name))
                .flatMap(part -> part)
                .toList();
    }
}
