package org.stockscope.engine.internal.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.advice.internal.analyses.Forecast;
import org.stockscope.analysis.Analysis;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.ItemNames;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Management;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Requests;
import org.stockscope.engine.internal.plan.Screened;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.plan.SurveyDesign;
import org.stockscope.engine.internal.screening.Screening;
import org.stockscope.internal.spi.KeyValues;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Dynamics;
import org.stockscope.model.Model;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.TimeStep;

/** Reads one experiment, in the order in which its parts depend on each other: tables, years, classes, model, observers. */
final class PlanReader {

    private static final List<String> COMMON_KEYS =
            new Spec(Sections.ObserverKeys.class).keys().stream().map(Key::name).toList();

    private final Registry registry;

    private final Node.Mapping root;
    private final AsRun asRun;
    private final Set<Message> warnings;
    private final Binder binder;

    private final Sections sections;
    private final DataKeys data;
    private final Node.Mapping modelKeys;
    private final ClassLayout layout;
    private final Optional<ObservedData> observed;
    private final Optional<Timeline> times;
    private final KnownValues values;
    private final Covariates covariates;
    private final Catches catches;
    private final Fishery fishery;
    private final Problems problems;
    private final Screening screening;

    PlanReader(
            Registry registry,
            Node.Mapping root,
            Binder binder,
            AsRun asRun,
            InputTables tables,
            Set<Message> warnings,
            Screening screening) {
        this.screening = screening;
        this.registry = registry;
        this.root = root;
        this.binder = binder;
        this.asRun = asRun;

        this.warnings = warnings;
        binder.reader().learn(Table.class, tables::read);
        sections = binder.record(Sections.class, root, "", Sections.analysisNames(registry));
        data = sections.data().orElse(DataKeys.NONE);
        screening.omit(data.omit().orElse(List.of()));
        catches = Catches.of(data, sections.fleets().orElse(List.of()), binder);
        if (sections.simulate().isPresent() && catches.areByFleet()) {
            throw root.get("simulate")
                    .orElseThrow()
                    .place()
                    .fault(Message.of(
                            "error-simulation-beside-fleet-catches",
                            "a simulation makes its own catches: remove simulate, or the fleets' tables of catches"));
        }
        observed = data.hasTables() || catches.areByFleet()
                ? Optional.of(new ObservedData(data, catches, tables, warnings))
                : Optional.empty();
        modelKeys = binder.keysOf(sections.model().node());
        int stepsPerYear = registry.typeOf(modelKeys, Kind.MODEL).inlines(TimeStep.class)
                ? binder.part(TimeStep.class, modelKeys).perYear()
                : 1;
        times = sections.simulate().map(keys -> keys.times(stepsPerYear)).or(() -> observed.map(ObservedData::times));
        times.ifPresent(binder.reader().formulas()::over);
        covariates = new Covariates(sections.covariates().orElse(Map.of()), binder, tables);
        layout = new ClassFinder(registry, binder, tables, warnings).find(sections, modelKeys, catches.tables());
        if (layout.labels().isEmpty() && sections.simulate().isPresent()) {
            throw modelKeys
                    .place()
                    .fault(
                            Message.of(
                                    "error-model-cannot-be-simulated",
                                    "this model has no equations to simulate: simulate an age-structured one, and give this one to the observer as its model"));
        }
        values = new KnownValues(
                binder, tables, layout, times, catches.tables(), warnings, new KnownTables(screening, times));
        fishery =
                new Fishery(registry, binder, sections, catches, catches.fleets(layout, times, binder, values), values);
        binder.reader().learn(PerClass.class, values::perClass);
        problems = new Problems(root, sections, times, binder, asRun);
    }

    /** The title is its name, if it gives none. */
    Plan plan(String title, Supplier<Screened> screened, Function<Node.Mapping, Plan> reader) {
        Faults faults = new Faults();
        Optional<Fishery.Fished> fished = faults.attempt(() -> fishery.build(modelKeys));
        Map<String, Site> effortSites = fished.map(Fishery.Fished::model)
                .flatMap(model -> faults.attempt(() -> fishery.efforts(model)))
                .orElseGet(() -> sections.effort()
                        .map(site -> Map.of(Series.ALL_FLEETS, site))
                        .orElse(Map.of()));
        boolean mayHaveGaps = fished.map(built -> Dynamics.of(built.model()))
                .filter(problems::readsEffortAsData)
                .isPresent();
        Map<String, Expr> effort = new LinkedHashMap<>();
        effortSites.forEach((fleet, site) -> faults.attempt(() -> values.series(site, mayHaveGaps))
                .ifPresent(value -> effort.put(
                        fleet,
                        Closures.stopping(value.times(fishingPower()), mayHaveGaps ? List.of() : closedYears(fleet)))));
        Optional<Problem> shared = fished.flatMap(built -> faults.attempt(() -> problems.of(built, effort)));
        ThirdPartyPlugins ofModel = binder.thirdParty();
        Optional<double[]> start =
                sections.simulate().flatMap(keys -> faults.attempt(() -> values.state(keys.initialState())));
        List<String> names = ItemNames.unique(sections.observers());
        List<Estimator> estimators = IntStream.range(0, names.size())
                .mapToObj(i -> faults.attempt(() ->
                        estimator(names.get(i), sections.observers().get(i).node(), shared, effort, ofModel)))
                .flatMap(Optional::stream)
                .flatMap(Optional::stream)
                .toList();
        faults.throwAny();

        Problem problem = shared.orElseThrow();
        problems.checkEffort(
                Stream.concat(Stream.of(problem), estimators.stream().map(Estimator::problem))
                        .toList(),
                modelKeys,
                effortSites);
        Optional<Source> source = sections.simulate()
                .map(keys -> simulation(keys, problem.withInitialState(start.orElseThrow())))
                .or(() -> observed.map(tables -> realData(tables, problem, screened)));
        int builtBefore = binder.thirdPartyCount();
        Requests requests = new RequestReader(registry, binder, root, warnings)
                .read(problem, estimators, source.map(Source::series).orElse(List.of()), sections);
        if (!StudyKeys.areIn(root)
                && KeyValues.in(List.copyOf(requests.analyses().values()), Forecast.class).stream()
                        .anyMatch(forecast -> forecast.method().isEmpty())) {
            warnings.addAll(values.tablesRead().futureValues());
        }
        times.ifPresent(covariates::requireOver);
        if (leavesTheCatchIn(problem)) {
            warnings.add(Message.of(
                            "catch-not-subtracted",
                            "The effort changes the catch, but no class, so fishing takes nothing out of the stock. If it should, write the catch into the classes' formulas too.")
                    .at(modelKeys.place()));
        }
        times.ifPresent(
                run -> warnings.addAll(covariates.warningsUpTo(run.at(run.size()) + yearsAhead(requests), root)));
        return new Plan(
                sections.name().orElse(title),
                units(problem),
                problem,
                source,
                estimators,
                requests,
                ofModel.and(binder.thirdPartySince(builtBefore)),
                root,
                reader);
    }

    /** Those of real data in which an effort stops. The one effort is also that of a fleet which fishes alone. */
    private List<Integer> closedYears(String fleet) {
        if (sections.simulate().isPresent()) {
            return List.of();
        }
        return Stream.concat(
                        data.closed().stream(),
                        catches.closed().entrySet().stream()
                                .filter(own -> catches.areByFleet()
                                        && (own.getKey().equals(fleet)
                                                || catches.items().size() == 1))
                                .map(Map.Entry::getValue))
                .flatMap(List::stream)
                .toList();
    }

    /** What one unit of effort is worth, against one of the first time. */
    private Expr fishingPower() {
        return sections.effortCreep()
                .map(gain -> Expr.TIME
                        .minus(times.map(all -> all.at(0)).orElse(0.0))
                        .times(Math.log1p(gain))
                        .exp())
                .orElse(Expr.ONE);
    }

    /** How far a closed loop, and then a forecast, go beyond the data. */
    private int yearsAhead(Requests requests) {
        return requests.management().map(Management::years).orElse(0)
                + requests.analyses().values().stream()
                        .mapToInt(Analysis::yearsAhead)
                        .max()
                        .orElse(0);
    }

    private Map<String, String> units(Problem problem) {
        return sections.units().map(units -> units.byName(problem.dynamics())).orElse(Map.of());
    }

    private Source realData(ObservedData joined, Problem problem, Supplier<Screened> screened) {
        Observations read = joined.read(layout, problem, screening, warnings);
        Observations all = data.closed()
                .map(years -> Closures.added(
                        read,
                        years,
                        root.map("data")
                                .orElseThrow()
                                .get("closed")
                                .orElseThrow()
                                .place()))
                .orElse(read);
        new Plausibility(data, problem, all, units(problem)).warnings().forEach(warnings::add);
        return new Source.RealData(all, reference(joined.times()), screened.get());
    }

    /** An observer with its problem; nothing if the model, whose fault is already noted, could not be read. */
    private Optional<Estimator> estimator(
            String name, Node node, Optional<Problem> shared, Map<String, Expr> effort, ThirdPartyPlugins ofModel) {
        int builtBefore = binder.thirdPartyCount();
        registry.typeOf(node, Kind.OBSERVER);
        Node.Mapping keys = binder.keysOf(node);
        Observer observer = binder.plugin(Observer.class, keys, "", COMMON_KEYS);
        Sections.ObserverKeys common = binder.part(Sections.ObserverKeys.class, keys);
        Optional<double[]> start = common.initialState().map(values::state);
        if (common.name().isEmpty()) {
            asRun.fillIn(keys, "name", name);
        }
        return shared.map(general -> {
            Problem problem = common.model()
                    .map(changes -> problems.of(overridden(changes), effort))
                    .orElse(general);
            var estimator = new Estimator(
                    name,
                    observer,
                    start.map(problem::withInitialState).orElse(problem),
                    start.isPresent(),
                    List.of(keys, root),
                    binder.given().placesIn(keys),
                    binder.thirdPartySince(builtBefore).and(ofModel));
            for (Class<? extends Capability> need :
                    new Spec(observer.getClass()).type().needs()) {
                estimator.placing(() -> problem.get(need));
            }
            return estimator;
        });
    }

    private Fishery.Fished overridden(Site override) {
        if (!(override.node() instanceof Node.Mapping keys)) {
            throw override.expected(
                    Message.of("error-shape-model-changes", "the keys to change, such as {natural_mortality: 0.3}"));
        }
        Optional<Spec> other = keys.text("type")
                .filter(type -> !modelKeys.text("type").equals(Optional.of(type)))
                .map(type -> registry.typeOf(keys, Kind.MODEL));
        // A model of another type that has none of this one's keys stands on its own.
        boolean afresh = other.filter(spec -> spec.keys().stream()
                        .noneMatch(key -> modelKeys.get(key.name()).isPresent() || key.holds(PerClass.class)))
                .isPresent();
        if (afresh) {
            Model own = binder.plugin(Model.class, keys, "", List.of());
            if (own.classes().isEmpty()) {
                return new Fishery.Fished(own, List.of());
            }
        }
        Fishery.Fished fished = fishery.build((Node.Mapping) TreeEdits.merged(modelKeys, keys));
        if (!fished.model().classes().equals(layout.labels())
                || keys.get("ages").isPresent()) {
            throw override.fault(Message.of(
                    "error-observer-changes-classes",
                    "an observer's model must keep the experiment's classes: change ages in the model itself"));
        }
        return fished;
    }

    private Source simulation(SimulateKeys keys, Problem problem) {
        if (keys.noise().recruitmentNoise() + keys.noise().recruitmentError() > 0 && hidesItsRecruits(problem)) {
            warnings.add(Message.of(
                            "recruits-not-set-apart",
                            "This model does not say where its recruits are, so their noise acts on the whole of the class {class}. If that class holds survivors too, give the model the capability Recruitment.")
                    .at(root.get("simulate").orElseThrow().place())
                    .with("class", problem.classes().get(0)));
        }
        List<String> names = ItemNames.unique(keys.surveys());
        Map<String, SurveyDesign> surveys = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            surveys.put(
                    names.get(i),
                    binder.record(SurveyDesign.class, keys.surveys().get(i).node(), "", List.of()));
        }
        return new Source.Simulated(problem, times.orElseThrow(), keys.noise(), keys.sampling(), surveys, (Node.Mapping)
                root.get("simulate").orElseThrow());
    }

    private static boolean leavesTheCatchIn(Problem problem) {
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        Expr effort = Expr.variable("effort");
        return problem.find(Cohorts.class).isEmpty()
                && problem.needsEffort()
                && problem.dynamics()
                        .rightHandSide(stock, effort)
                        .filter(next -> !Expr.sum(next).dependsOn(effort))
                        .isPresent();
    }

    private static boolean hidesItsRecruits(Problem problem) {
        return problem.dynamics().hasClasses()
                && problem.find(Step.class).isPresent()
                && problem.find(Survival.class).isEmpty()
                && problem.find(Recruitment.class).isEmpty();
    }

    private Optional<TimeSeries> reference(Timeline years) {
        return sections.reference().map(table -> {
            if (table.span().last() < years.at(0) || table.span().at(0) > years.last()) {
                warnings.add(Message.of(
                                "reference-outside-data",
                                "{place} has none of the data's years, so nothing is compared with it.")
                        .at(table.place()));
            }
            return layout.summed(table, layout.columnsIn(table), years);
        });
    }
}
