package org.stockscope.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Chart;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.execution.Results;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.results.ResultFiles;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;

/** What a run of an {@link Experiment} found. */
public final class Outcome {
    private final ResultFiles files;
    private final Results results;

    Outcome(ResultFiles files) {
        this.files = files;
        results = files.results();
    }

    /** The observers' names, in the experiment's order. */
    public List<String> observers() {
        return results.runs().stream().map(Run::name).toList();
    }

    /** One observer's estimates. Look at its verdict's status before you use them. */
    public Result result(String observer) {
        return analysed(observer).run().result();
    }

    /** One observer's quantities of {@code totals.csv}. */
    public Estimates totals(String observer) {
        return analysed(observer).run().totals(results.evidence().data());
    }

    /** One observer's totals under each option of the forecast. Its reference points and Mohn's rho are figures of its verdict. */
    public Map<String, Estimates> forecast(String observer) {
        Map<String, Estimates> options = new LinkedHashMap<>();
        AnalysisResult.chartIn(analyses(observer).values(), Chart.CATCH_OPTIONS).stream()
                .flatMap(chart -> chart.scenarios().stream())
                .forEach(option -> options.put(
                        option.label(),
                        option.totals().first(option.totals().values().times().size() - 1)));
        return options;
    }

    /** What each analysis found for one observer, by its key in the experiment. */
    public Map<String, AnalysisResult> analyses(String observer) {
        return Collections.unmodifiableMap(analysed(observer).analyses());
    }

    /** The warnings about the experiment as a whole. Those about suspect values are in each observer's verdict, with what they do to its estimate. */
    public List<String> warnings() {
        return files.provenance().remarks().warnings().stream()
                .map(Message::text)
                .toList();
    }

    /** The same warnings, to show in any language. */
    public List<Message> warningMessages() {
        return files.provenance().remarks().warnings();
    }

    /** What the observers were given. */
    public Observations observations() {
        return results.evidence().data();
    }

    /** The simulated stock, or the reference. */
    public Optional<TimeSeries> truth() {
        return results.evidence().truth();
    }

    /** Whether every observer's status is {@code ok}. */
    public boolean isOk() {
        return results.runs().stream().allMatch(run -> run.result().verdict().status() == Status.OK);
    }

    /**
     * Writes the tables, the summary and the report in the place of an earlier run's, leaving other files alone.
     *
     * @throws org.stockscope.spi.BadInputException if they cannot be written; the earlier results are then untouched
     */
    public void writeTo(Path folder) {
        writeTo(folder, Set.of(Extra.REPORT));
    }

    /** The same with exactly these extras. */
    public void writeTo(Path folder, Set<Extra> extras) {
        files.writeTo(Extra.into(folder, extras));
    }

    ResultFiles files() {
        return files;
    }

    private Analysed analysed(String observer) {
        return results.analysed().get(Experiment.indexOf(observer, observers()));
    }
}
