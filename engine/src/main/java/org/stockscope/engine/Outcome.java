package org.stockscope.engine;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.results.ResultFiles;
import org.stockscope.engine.internal.run.Assessment;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;

/** What a run of an {@link Experiment} found. */
public final class Outcome {
    private final ResultFiles files;

    Outcome(ResultFiles files) {
        this.files = files;
    }

    /** The observers' names, in the experiment's order. */
    public List<String> observers() {
        return files.runs().stream().map(Runner.Run::name).toList();
    }

    /** One observer's estimates. Look at its verdict's status before you use them. */
    public Result result(String observer) {
        return assessment(observer).run().result();
    }

    /** One observer's quantities of {@code totals.csv}. */
    public Estimates totals(String observer) {
        return assessment(observer).run().totals(files.evidence().data());
    }

    /** One observer's totals under each option of the forecast. Its reference points and Mohn's rho are figures of its verdict. */
    public Map<String, Estimates> forecast(String observer) {
        Map<String, Estimates> options = new LinkedHashMap<>();
        assessment(observer)
                .advice()
                .forecasts()
                .forEach(forecast -> options.put(forecast.option(), forecast.asAsked()));
        return options;
    }

    /** What the observers were given. */
    public Observations observations() {
        return files.evidence().data();
    }

    /** The simulated stock, or the reference. */
    public Optional<TimeSeries> truth() {
        return files.evidence().truth();
    }

    /** Whether every observer's status is {@code ok}. */
    public boolean isOk() {
        return files.runs().stream().allMatch(run -> run.result().verdict().status() == Status.OK);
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

    private Assessment assessment(String observer) {
        return files.assessments().get(Experiment.indexOf(observer, observers()));
    }
}
