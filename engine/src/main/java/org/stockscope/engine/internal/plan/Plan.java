package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.Setup;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Place;

/**
 * An experiment that has been read and found valid.
 *
 * @param problem the experiment's own model, before any observer changes it
 * @param source where observations come from; none if they are to be fed one by one
 * @param thirdParty the plugins of its model, analyses and rules that are not built in
 * @param reader reads its keys again, once some have been changed
 */
public record Plan(
        String name,
        Map<String, String> units,
        Problem problem,
        Optional<Source> source,
        List<Estimator> estimators,
        Requests requests,
        ThirdPartyPlugins thirdParty,
        Node.Mapping keys,
        Function<Node.Mapping, Plan> reader) {

    /** Each case has random numbers of its own. */
    public Plan {
        long seed = source.map(Source::seed).orElse(OptionalLong.empty()).orElse(1);
        estimators = estimators.stream()
                .map(each -> each.withProblem(each.problem().withSeed(seed)))
                .toList();
    }

    /** The steps over which quick questions are answered. */
    public static final int QUICK_STEPS = Analysis.CHECKED_STEPS;

    /**
     * A table's file.
     *
     * @param name as the experiment gives it
     * @param copy its name among the results
     */
    public record Input(String name, String copy, InputFile file) {}

    public Plan withSource(Source other) {
        return new Plan(name, units, problem, Optional.of(other), estimators, requests, thirdParty, keys, reader);
    }

    public Plan withEstimators(List<Estimator> others) {
        return new Plan(name, units, problem, source, others, requests, thirdParty, keys, reader);
    }

    /** This plan once its closed loop is over, with the experiment's problem and each observer's changed alike. */
    public Plan afterManagement(UnaryOperator<Problem> change) {
        return new Plan(
                name,
                units,
                change.apply(problem),
                source,
                estimators.stream()
                        .map(each -> each.withProblem(change.apply(each.problem())))
                        .toList(),
                new Requests(requests.analyses(), requests.routine(), Optional.empty()),
                thirdParty,
                keys,
                reader.andThen(other -> other.afterManagement(change)));
    }

    public Estimator estimator(String named) {
        return estimators.stream()
                .filter(each -> each.name().equals(named))
                .findFirst()
                .orElseThrow();
    }

    /** What screening found, if the data are real. */
    public Optional<Screened> screened() {
        return source.flatMap(
                given -> given instanceof Source.RealData real ? Optional.of(real.screened()) : Optional.empty());
    }

    /** What its analyses may know of it. */
    public Setup setup() {
        return new Setup(
                problem,
                estimators.stream().map(Estimator::problem).toList(),
                source.map(Source::series).orElse(List.of()),
                List.copyOf(requests.analyses().values()));
    }

    public Place place() {
        return keys.place();
    }

    public Place placeOf(String key) {
        return keys.get(key).orElse(keys).place();
    }

    public ThirdPartyPlugins allThirdParty() {
        return estimators.stream().map(Estimator::thirdParty).reduce(thirdParty, ThirdPartyPlugins::and);
    }
}
