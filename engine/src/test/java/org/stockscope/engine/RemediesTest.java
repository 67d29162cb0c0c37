package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockscope.engine.SmallStocks.BIOLOGY;
import static org.stockscope.engine.SmallStocks.EFFORT;
import static org.stockscope.engine.SmallStocks.FISHED;
import static org.stockscope.engine.SmallStocks.LAW;
import static org.stockscope.engine.SmallStocks.WEIGHTS;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.data.Observations;
import org.stockscope.spi.BadInputException;

/** A remedy that a message offers works: with it the message is gone, and every status is ok. */
@Tag("slow")
class RemediesTest {
    private static final Pattern MESSAGE =
            Pattern.compile("Message\\.of\\(\\s*\"([^\"]*)\",((?:\\s*\\+?\\s*\"(?:[^\"\\\\]|\\\\.)*+\")++)");

    /** An imperative at the start of a sentence or a clause. */
    private static final Pattern REMEDY = Pattern.compile(
            "(?i)(^|[.:;,] )(or |otherwise )?(add|build|change|choose|correct|divide|enlarge|fix|give|leave|lower|raise|remove|rename|say|set|start|use|write) ");

    private static final String KNOWN = "model: {" + FISHED + "}\n" + EFFORT;
    private static final String WHOLE = "model: {" + FISHED + ", " + WEIGHTS + ", " + LAW + "}\n" + EFFORT;
    private static final String BARE = "model: {" + BIOLOGY + "}\n";
    private static final String WEIGHED = "model: {" + BIOLOGY + ", " + WEIGHTS + "}\n";
    private static final String SURVEY = "data.surveys=[{file: survey.csv, timing: 0.2}]";
    private static final String AT_AGE =
            "data: {catch_at_age: catch_n.csv, surveys: [{file: survey.csv, timing: 0.2}]}\n";
    private static final String TOTAL = "data: {catch: catch.csv}\n";
    private static final String SMOOTHER = "observers: [smoother]\n";
    private static final String FISHING = "model.catchability=[0.3, 0.35, 0.4, 0.4] & effort=1.5 + sin(t / 3) / 2";
    private static final String BIOMASS = "model: {type: surplus-production}\ndata: {catch: yield.csv}\n" + SMOOTHER;
    private static final String SIMULATED = WHOLE + "simulate: {initial_state: [900, 500, 300, 200], until: 25}\n";
    private static final String FLOWING = ZONES + "simulate: {initial_state: [3, 2], until: 10, step: 0.05}\n";
    private static final String HIGH_GAIN =
            FLOWING + "observers: [{type: high-gain, theta: 4, initial_state: [8, 1], domain: [20, 20]}]";
    private static final String KALMAN = "observers=[kalman]";

    /**
     * An experiment that draws a message, and each remedy that the message offers.
     *
     * @param shows the codes of the message and of its parts, or else the words of a refusal
     */
    private record Row(List<String> shows, String experiment, String settings, List<String> remedies) {}

    private static Row row(String shows, String experiment, String settings, String... remedies) {
        return new Row(List.of(shows.split(" \\+ ", -1)), experiment, settings, List.of(remedies));
    }

    private static final List<Row> ROWS = List.of(
            // Screening.
            row(
                    "zero-catch",
                    BIOMASS,
                    "data.cpue=cpue.csv & data.catch=yield_zero.csv",
                    "data.catch=yield_gap.csv",
                    "data.closed=[10]"),
            row(
                    "zero-value",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "model.stock_weight=weight_zero.csv",
                    "model.stock_weight=weight.csv"),
            // The smoother and the filter.
            row("no-survey", BARE + "data: {catch_at_age: catch_n.csv}\n" + SMOOTHER, "", SURVEY),
            row("catch-alone", BIOMASS, "", "effort=2.5 + 2 * sin(t / 4)", "data.cpue=cpue.csv"),
            row(
                    "no-catch-of-any-class",
                    BARE + AT_AGE + SMOOTHER,
                    "data.catch_at_age=closed_n.csv",
                    "data.closed=[10]"),
            row(
                    "total-catch-without-fishing",
                    BARE + TOTAL + SMOOTHER,
                    "model.ages=[1, 4] & " + SURVEY,
                    FISHING,
                    "data.catch_at_age=catch_n.csv"),
            row(
                    "remove-fishing-estimated",
                    KNOWN + TOTAL + SMOOTHER,
                    "observers.1.fishing=estimated & " + SURVEY,
                    "observers.1.fishing=null"),
            row(
                    "too-few-observations + give-noises",
                    BARE
                            + "data: {catch_at_age: short_n.csv, surveys: [{file: survey.csv, timing: 0.2, years: [1, 3]}]}\n"
                            + SMOOTHER,
                    "",
                    "data.catch_at_age=catch_n.csv",
                    "observers=[{type: smoother, catch_noise: 0.1, survey_noise: 0.2, process_noise: 0.1, recruitment_noise: 0.4, fishing_noise: 0.1, fishing_correlation: 0.9}]"),
            row(
                    "add-survey-or-years + give-parameters",
                    KNOWN + TOTAL + SMOOTHER,
                    "model.catchability={estimate: 0.3} & model.ages=[1, 4] & model.plus_group=false & effort=0.1 & observers.1.recruitment_noise=0.5",
                    "model.catchability=0.35",
                    "model.catchability.prior_sd=0.2"),
            row(
                    "give-known-fishing",
                    BARE + "data: {catch_at_age: catch_n.csv}\n" + SMOOTHER,
                    "observers.1.fishing_noise=3",
                    FISHING + " & observers.1.fishing=known",
                    SURVEY),
            row(
                    "raise-given-noises",
                    KNOWN + TOTAL
                            + "observers: [{type: smoother, catch_noise: 0.01, process_noise: 0.01, recruitment_noise: 0.01}]",
                    "",
                    "observers=[{type: smoother, catch_noise: 0.1, process_noise: 0.1, recruitment_noise: 0.4}]",
                    "observers=[smoother]"),
            row(
                    "robust-rescues",
                    BARE + AT_AGE
                            + "observers: [{type: smoother, catch_noise: 0.05, process_noise: 0.05, fishing_noise: 0.1}]",
                    "data.catch_at_age=slip_n.csv",
                    "observers.1.robust=true"),
            row(
                    "filter-lost + start-nearer-truth",
                    FLOWING + "observers: [{type: kalman, initial_state: [0.001, 0.001]}]",
                    "simulate.until=2 & simulate.step=0.25 & simulate.catch_noise=0.05",
                    "observers.1.type=smoother",
                    "observers.1.initial_state=[3, 2]"),
            row(
                    "noises-from-all-years",
                    KNOWN + TOTAL + "observers: [kalman]",
                    "",
                    "observers=[{type: kalman, catch_noise: 0.1, process_noise: 0.1, recruitment_noise: 0.4}]"),
            row("give-capacity-too", BIOMASS, KALMAN + " & data.cpue=cpue.csv", "model.capacity=1000"),
            // The observers of the papers.
            row(
                    "errors-grow + use-smoother",
                    SIMULATED + "observers: [unknown-input]",
                    "model.catchability=[0.02, 0.35, 0.4, 0.4] & simulate.catch_noise=0.05",
                    "observers=[smoother]"),
            row(
                    "recruits-unseen",
                    KNOWN + "data: {catch: gap.csv}\nobservers: [unknown-input]",
                    "",
                    "observers=[smoother]"),
            row("theta-too-high", HIGH_GAIN, "simulate.catch_noise=0.002", "observers.1.theta=1", KALMAN),
            row(
                    "zero-catch-under-effort",
                    ZONES + "data: {catch: zones_zero.csv}\nobservers: [high-gain]",
                    "",
                    "data.catch=zones_gap.csv"),
            row("use-extension", HIGH_GAIN, "observers.1.extension=false", "observers.1.extension=true"),
            row(
                    "ends-outside-domain + enlarge-domain",
                    HIGH_GAIN,
                    "observers.1.domain=[4, 2]",
                    "observers.1.domain=[20, 20]"),
            row("lower-domain", HIGH_GAIN, "observers.1.domain_lower=[8, 5]", "observers.1.domain_lower=[0.5, 0.5]"),
            row(
                    "check-domain-or-theta",
                    HIGH_GAIN,
                    "observers.1.theta=0.01 & observers.1.initial_state=[18, 15] & simulate.until=2",
                    "observers.1.theta=20",
                    KALMAN),
            row("ends-outside-domain", HIGH_GAIN, "simulate.until=0.5", "simulate.until=10"),
            row("use-kalman-without-inverse", HIGH_GAIN, "model.migration=[[0, 0.2], [0.002, 0]]", KALMAN),
            row(
                    "start-nearer-equilibrium",
                    FLOWING + "observers: [{type: luenberger, poles: [-6, -7], initial_state: [30, 0.1]}]",
                    "simulate.until=20",
                    "observers.1.initial_state=[3.1, 2]",
                    "observers.1.poles=[-0.4, -1.05]",
                    KALMAN),
            row(
                    "unstable-pole",
                    SIMULATED + "observers: [{type: luenberger, poles: [1.1, 0.1, 0.2, 0.3]}]",
                    "",
                    "observers.1.poles.1=0.4"),
            // Bounds.
            row("law-taken-as-exact", SIMULATED + "observers: [interval]", "", "observers.1.recruitment_error=0.2"),
            row(
                    "catches-taken-as-exact",
                    KNOWN + TOTAL + "observers: [{type: interval, domain: 9000}]",
                    "",
                    "observers.1.catch_error=0.3"),
            row(
                    "domain-assumed",
                    WHOLE + TOTAL + "observers: [{type: interval, catch_error: 0.3, recruitment_error: 2}]",
                    "",
                    "observers.1.domain=9000"),
            row(
                    "no-stock-fits",
                    WHOLE + TOTAL
                            + "observers: [{type: interval, catch_error: 0.1, recruitment_error: 0.05, domain: 9000}]",
                    "",
                    "observers.1.catch_error=0.6",
                    "observers.1.recruitment_error=2"),
            row(
                    "no-stock-fits",
                    KNOWN + TOTAL + "observers: [{type: interval, catch_error: 0.2, domain: 100}]",
                    "",
                    "observers.1.domain=9000"),
            row(
                    "no-stock-fits",
                    KNOWN + "data: {catch: closed.csv}\nobservers: [{type: interval, catch_error: 0.2, domain: 9000}]",
                    "",
                    "data.catch=gap.csv"),
            row(
                    "recruits-unbounded",
                    WHOLE + TOTAL
                            + "observers: [{type: interval, catch_error: 0.3, recruitment_error: 2, domain: 9000}]",
                    "model.recruitment={type: formula, expression: 2000 * x / x}",
                    "model.recruitment.expression=2000",
                    "observers.1.model.recruitment=null"),
            row(
                    "max-boxes-reached",
                    SIMULATED + "observers: [{type: interval, method: bisection, max_boxes: 300}]",
                    "simulate.until=4",
                    "observers.1.method=auto",
                    "observers.1.tolerance=1000"),
            // Advice.
            row(
                    "effort-without-f",
                    WEIGHED + AT_AGE + SMOOTHER + "forecast: {options: [{f: 0}, {effort: 2}]}",
                    "",
                    "forecast.options=[{f: 0}, {f_multiplier: 2}]"),
            row(
                    "point-without-value",
                    WEIGHED + AT_AGE + SMOOTHER + "forecast: {options: [{f: 0}, {f: fmsy}]}",
                    "",
                    "forecast.options=[{f: 0}, {f: 0.3}]"),
            row(
                    "stock-never-dies",
                    WHOLE + TOTAL + SMOOTHER + "reference_points: true",
                    "model.natural_mortality=[0.2, 0.2, 0.2, 0]",
                    "model.natural_mortality.4=0.2"),
            row(
                    "msy-open",
                    WEIGHED + AT_AGE + SMOOTHER + "reference_points: true",
                    "model.recruitment={type: beverton-holt, alpha: {estimate: 0.6}, beta: {estimate: 0.0001}} & data.catch_at_age=rising_n.csv & data.surveys.1.file=rising.csv",
                    "model.recruitment.beta=0.0001",
                    "model.recruitment.beta.prior_sd=0.5"),
            row(
                    "option-rests-on-later-years",
                    WEIGHED + AT_AGE + SMOOTHER + "forecast: {years: 4, options: [{ssb: [2500, 4000]}]}",
                    "model.f_before_spawning=0.5",
                    "forecast={years: 1, options: [{ssb: 2500}]}"),
            row(
                    "choose-sound-law",
                    WHOLE + TOTAL + "observers: [unknown-input]\nforecast: {years: 10, options: [{f: 0}]}",
                    "model.recruitment={type: formula, expression: 2000 - x / 3}",
                    "model." + LAW.replace(": {", "={")),
            // Reading.
            row(
                    "value-unusually-high",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "model.maturity=[0, 50, 100, 100]",
                    "model.maturity=[0, 0.5, 1, 1]"),
            row(
                    "catch-headed-as-weight",
                    KNOWN + "data: {catch: tonnes.csv}\n" + SMOOTHER,
                    "",
                    "data.catch_unit=biomass & model.stock_weight=[1, 2, 3, 4]",
                    "units.numbers=tonnes"),
            row(
                    "catch-at-age-headed-as-weight",
                    BARE + AT_AGE + SMOOTHER,
                    "data.catch_at_age=tonnes_at_age.csv",
                    "data.catch_at_age=catch_n.csv"),
            row(
                    "classes-in-other-order",
                    "model: {type: stage-structured, natural_mortality: old_first.csv, fishing_mortality: young_first.csv, transition: 0.5}\n"
                            + TOTAL + SMOOTHER,
                    "",
                    "model.classes=[small, large]"),
            row(
                    "surveys-replaced",
                    "model: {type: age-structured}\ndata: {lowestoft: "
                            + Path.of("../examples/lowestoft").toAbsolutePath() + "}\n" + SMOOTHER,
                    "data.surveys=[{file: late.csv, timing: 0}]",
                    "data.surveys=[{file: late.csv, timing: 0}, {name: spring}]"),
            row(
                    "ssb-at-spawning",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "data.surveys.1.file=ssb.csv",
                    "data.surveys.1.timing=0"),
            row(
                    "mean-of-year",
                    BIOMASS,
                    "data.surveys=[{file: cpue.csv, timing: 0.2, measures: fishable-biomass}]",
                    "data.surveys.1.timing=0.5"),
            // The refusals that are met most.
            row(
                    "it needs known fishing",
                    BARE + TOTAL + "observers: [first-class]",
                    "model.ages=[1, 4] & data.first_class_catch=first.csv",
                    FISHING,
                    "model.fishing_mortality=0.5",
                    "model.harvest_fraction=0.3"),
            row(
                    "it needs a recruitment law",
                    KNOWN + TOTAL + "observers: [open-loop]",
                    "",
                    "model.recruitment={type: beverton-holt, beta: 0.001} & model.fecundity=2"),
            row(
                    "a recruitment law needs fecundity",
                    KNOWN + TOTAL + SMOOTHER,
                    "model." + LAW.replace(": {", "={"),
                    "model.fecundity=2",
                    "model.maturity=[0, 0.5, 1, 1] & model.stock_weight=[1, 2, 3, 4]"),
            row(
                    "depends on effort, which is missing",
                    "model: {" + FISHED + "}\n" + TOTAL + SMOOTHER,
                    "",
                    "effort=1.5"),
            row(
                    "fishing is given twice",
                    KNOWN + TOTAL + SMOOTHER,
                    "model.fishing_mortality=[0.5, 0.5, 0.5, 0.5]",
                    "model.catchability=null"),
            row(
                    "nothing tells how many classes",
                    BARE + TOTAL + SMOOTHER,
                    "model.fishing_mortality=0.5",
                    "model.ages=[1, 4]",
                    "model.fishing_mortality=[0.5, 0.5, 0.5]"),
            row(
                    "a catch in biomass needs weights",
                    KNOWN + TOTAL + SMOOTHER,
                    "data.catch_unit=biomass",
                    "model.catch_weight=2",
                    "model.stock_weight=2",
                    "data.catch_unit=null"),
            row(
                    "which the model cannot tell",
                    BARE + AT_AGE + SMOOTHER,
                    "data.surveys.1.file=ssb.csv",
                    "model.maturity=[0, 0.5, 1, 1] & model.stock_weight=[1, 2, 3, 4]"),
            row(
                    "is never caught, so the catch cannot tell",
                    KNOWN + TOTAL + "observers: [unknown-input]",
                    "model.catchability.1=0",
                    "model.catchability.1=0.4",
                    "model.ages=[2, 4] & model.catchability=[0.35, 0.4, 0.4]",
                    "observers=[smoother]"),
            row(
                    "it needs catches for at least two years",
                    KNOWN + TOTAL + "observers: [first-class]",
                    "",
                    "data.first_class_catch=first.csv",
                    "data.catch_at_age=catch_n.csv"),
            row("an index alone cannot tell", BIOMASS, "data.catch=null & data.cpue=cpue.csv", "data.catch=yield.csv"),
            row(
                    "it needs the whole model",
                    BIOMASS,
                    "observers=[open-loop] & effort=2",
                    "model.growth=0.5 & model.capacity=1000 & model.catchability=0.1"),
            row(
                    "it cannot use surplus-production",
                    BIOMASS,
                    "observers=[unknown-input] & data.cpue=cpue.csv",
                    "observers=[smoother]",
                    KALMAN),
            row(
                    "has no equilibrium above zero",
                    HIGH_GAIN,
                    "observers.1.domain=null & effort=8 & model.growth=[0.7, 0.05] & observers.1.initial_state=[3, 2]",
                    "observers.1.domain=[20, 20] & observers.1.domain_lower=0"),
            row(
                    "outside the domain",
                    SIMULATED + "observers: [{type: interval, domain: 600}]",
                    "",
                    "observers.1.domain=5000"));

    /** Messages whose remedy is not a change of an experiment, or that no small experiment draws. */
    private static final Set<String> WITHOUT_ROW = Set.of(
            // The remedy is to rename, correct or rebuild a plugin.
            "shadows-built-in",
            "rebuild-plugin",
            "correct-plugin",
            "parameter-not-settable",
            // Only a plugin's model speaks of effort alone.
            "use-effort-or-catch",
            // These depend on where a search happens to end, which rounding can change.
            "search-stopped",
            "two-optima",
            // A note on what the observer is for.
            "catches-ignored");

    @TempDir
    static Path folder;

    private static final Map<String, String> TEMPLATES = new TreeMap<>();

    @BeforeAll
    static void writeTablesAndFindTemplates() throws IOException {
        SmallStocks stocks = new SmallStocks(folder);
        String atAge = Files.readString(folder.resolve("catch_n.csv"));
        String total = Files.readString(folder.resolve("catch.csv"));
        String zones = Files.readString(folder.resolve("zones.csv"));
        stocks.file("short_n.csv", atAge.lines().limit(4).collect(Collectors.joining("\n")));
        stocks.file("slip_n.csv", atAge.replaceFirst("(?m)^(12,[^,]*),[^,]*", "$1,1e12"));
        stocks.file("tonnes_at_age.csv", atAge);
        stocks.file("gap.csv", total.replaceFirst("(?m)^10,.*", "10,"));
        stocks.file("tonnes.csv", total.replace("catch", "catch (tonnes)"));
        String landed = Files.readString(folder.resolve("yield.csv"));
        stocks.file("yield_zero.csv", landed.replaceFirst("(?m)^10,.*", "10,0"));
        stocks.file("yield_gap.csv", landed.replaceFirst("(?m)^10,.*", "10,"));
        stocks.write("weight", "1,2,3,4", 24, k -> new double[] {1, 2, 3, 4});
        stocks.write("weight_zero", "1,2,3,4", 24, k -> new double[] {1, 2, k == 9 ? 0 : 3, 4});
        stocks.file("zones_zero.csv", zones.replaceFirst("(?m)^7,.*", "7,0"));
        stocks.file("zones_gap.csv", zones.replaceFirst("(?m)^7,.*", "7,"));
        stocks.write("old_first", "large,small", 24, k -> new double[] {0.2, 0.3});
        stocks.write("young_first", "small,large", 24, k -> new double[] {0.4, 0.5});
        Observations rising = SmallStocks.CATALOG
                .parse("model: {" + FISHED + ", " + WEIGHTS
                        + ", recruitment: {type: beverton-holt, alpha: 1, beta: 0}}\n" + EFFORT + """
                        simulate: {initial_state: [900, 500, 300, 200], start: 1, until: 24, recruitment_noise: 0.3, process_noise: 0.1,
                          catch_at_age: true, catch_noise: 0.1, surveys: [{timing: 0.2, noise: 0.2}]}
                        """)
                .run()
                .observations();
        stocks.write("rising_n", "1,2,3,4", 24, rising.catchAtAge().orElseThrow()::row);
        stocks.write("rising", "1,2,3,4", 24, rising.surveys().get(0).index()::row);
        stocks.file("late.csv", "year,2\n2010,5\n2011,6\n2012,4\n2013,5\n");
        for (String module : List.of("models", "observers", "engine")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    MESSAGE.matcher(Files.readString(file))
                            .results()
                            .forEach(found -> TEMPLATES.put(
                                    found.group(1), found.group(2).replaceAll("\"\\s*\\+\\s*\"|^\\s*\"|\"$", "")));
                }
            }
        }
    }

    static Stream<Object[]> remedies() {
        return ROWS.stream()
                .flatMap(row -> row.remedies().stream().map(remedy -> new Object[] {row.shows(), remedy, row}));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("remedies")
    void aRemedyWorks(List<String> shows, String remedy, Row row) throws IOException {
        List<String> words = shows.stream().map(RemediesTest::wordsOf).toList();
        assertThat(said(row.experiment(), row.settings()).text())
                .as("without the remedy")
                .contains(words);

        Said after = said(row.experiment(), row.settings() + " & " + remedy);
        assertThat(after.text()).as("with the remedy").doesNotContain(words);
        assertThat(after.isOk()).as(after.text()).isTrue();
    }

    @Test
    void everyMessageWithARemedyHasARow() {
        Set<String> tried = ROWS.stream().flatMap(row -> row.shows().stream()).collect(Collectors.toSet());
        List<String> withRemedy = TEMPLATES.keySet().stream()
                .filter(code -> REMEDY.matcher(TEMPLATES.get(code)).find())
                .toList();

        assertThat(withRemedy)
                .filteredOn(code -> !tried.contains(code))
                .containsExactlyInAnyOrderElementsOf(WITHOUT_ROW);
    }

    /** The note of kalman on noises that are given. */
    @ParameterizedTest
    @MethodSource("filters")
    void withGivenNoisesNoEstimateDependsOnALaterYear(String yaml, String table) throws IOException {
        Path whole = folder.resolve(table);
        Files.writeString(
                folder.resolve("changed.csv"), Files.readString(whole).replaceFirst("(?m)^24,[^,\n]*", "24,3000"));
        double[][] early = new double[2][];
        for (int i = 0; i < 2; i++) {
            Path file = Files.writeString(
                    folder.resolve("experiment.yaml"), i == 0 ? yaml : yaml.replace(table, "changed.csv"));
            early[i] = SmallStocks.CATALOG
                    .read(file)
                    .run()
                    .result("kalman")
                    .stock()
                    .values()
                    .row(10);
        }

        assertThat(early[1]).containsExactly(early[0], within(1e-6 * early[0][0]));
    }

    static Stream<Object[]> filters() {
        String noises =
                "observers: [{type: kalman, catch_noise: 0.1, process_noise: 0.1, recruitment_noise: 0.4, survey_noise: 0.2, fishing_noise: 0.1, fishing_correlation: 0.9}]";
        return Stream.of(
                new Object[] {KNOWN + TOTAL + noises, "catch.csv"},
                new Object[] {BARE + AT_AGE + noises, "catch_n.csv"},
                new Object[] {BARE + AT_AGE + noises, "survey.csv"},
                new Object[] {
                    "model: {type: surplus-production, capacity: 1000}\ndata: {catch: yield.csv, cpue: cpue.csv}\n"
                            + noises,
                    "yield.csv"
                });
    }

    /** A clause or a following sentence has no code of its own in a verdict, so a message is known by its longest fixed words. */
    private static String wordsOf(String code) {
        return Stream.of(TEMPLATES.getOrDefault(code, code).split("\\{[^}]*}", -1))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    private record Said(String text, boolean isOk) {}

    private static Said said(String yaml, String settings) throws IOException {
        try {
            Experiment experiment = SmallStocks.CATALOG.read(
                    Files.writeString(folder.resolve("experiment.yaml"), yaml),
                    Stream.of(settings.split(" & ", -1))
                            .filter(setting -> !setting.isEmpty())
                            .toArray(String[]::new));
            Outcome outcome = experiment.run();
            return new Said(
                    Stream.concat(
                                    experiment.warnings().stream(),
                                    outcome.observers().stream()
                                            .map(name -> outcome.result(name).verdict())
                                            .flatMap(verdict -> Stream.concat(
                                                    verdict.warnings().stream(), verdict.notes().stream())))
                            .collect(Collectors.joining("\n")),
                    outcome.isOk());
        } catch (BadInputException refusal) {
            return new Said(String.valueOf(refusal.getMessage()), false);
        }
    }
}
