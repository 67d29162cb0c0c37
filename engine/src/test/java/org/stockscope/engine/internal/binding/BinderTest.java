package org.stockscope.engine.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Inline;
import org.stockscope.spi.OtherKeys;
import org.stockscope.spi.Param;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** The binder on records that exist only here, so that no built-in plugin's keys stand in for its rules. */
class BinderTest {
    private static final Plugin LAWS = () -> List.of(Linear.class);

    private final AsRun asRun = new AsRun();
    private final Binder binder = new Binder(new Registry(List.of(LAWS)), asRun);

    enum Gear {
        LONG_LINE,
        TRAWL
    }

    record Boat(
            @Param(doc = "what it is called") String name,

            @Param(doc = "its length", orElse = "12.5", above = 0)
            double hullLength,

            @Param(doc = "its crew", orElse = "3", atLeast = 1, atMost = 40)
            int crew,

            @Param(doc = "its share", atLeast = 0, below = 1)
            Optional<Double> share,

            @Param(doc = "its number", key = "id", orElse = "0")
            long number,

            @Param(doc = "whether it sails", orElse = "true")
            boolean active,

            @Param(doc = "its gear", orElse = "trawl") Gear gear,
            @Param(doc = "the ages it takes") Optional<AgeRange> ages) {}

    record Season(
            @Param(doc = "its first month", orElse = "1", atLeast = 1)
            int opens,

            @Param(doc = "its last month", orElse = "12") int closes) {
        Season {
            if (closes < opens) {
                throw BadInputException.about("closes", "the season closes before it opens: swap the two");
            }
        }
    }

    record Fleet(
            @Inline Season season,
            @Param(doc = "its boats", orElse = "[]") List<Boat> boats,

            @Param(doc = "its days at sea", orElse = "[]", atLeast = 0)
            List<Double> days,

            @Param(doc = "its quotas", orElse = "{}", atLeast = 0)
            Map<String, Double> quotas,

            @Param(doc = "its noise", orElse = "0.2", above = 0)
            ByName<Double> noise) {}

    record Open(
            @Param(doc = "a formula") String expression,

            @OtherKeys @Param(doc = "its constants", above = 0)
            Map<String, Double> constants) {}

    record Rates(
            @Param(doc = "a mortality", orElse = "0.2", atLeast = 0)
            Expr mortality,

            @Param(doc = "a steepness", orElse = "0.8", above = 0.2, atMost = 1)
            Expr steepness,

            @Param(doc = "some weights", orElse = "[]") List<Expr> weights,
            @Param(doc = "a noise", orElse = "0.1") ByName<Expr> noise,
            @Param(doc = "a law") Optional<RecruitmentLaw> law) {}

    @Type(name = "linear", summary = "Recruits in proportion")
    record Linear(
            @Param(doc = "recruits for each", orElse = "2") Expr slope) implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return slope.times(x);
        }
    }

    record Port(@Param(doc = "its code") Character code) {}

    private <T> T bind(Class<T> type, String yaml) {
        return binder.record(type, YamlReader.document(yaml, "f.yaml"), "top", List.of());
    }

    private List<String> faults(Class<?> type, String yaml) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> bind(type, yaml));
        assertThat(refusal).as("the refusal of %s", yaml).isNotNull();
        return refusal.getMessage().lines().toList();
    }

    private void assertOneFault(Class<?> type, String yaml, String place, String... words) {
        assertThat(faults(type, yaml))
                .singleElement()
                .asString()
                .startsWith("f.yaml:" + place + ": ")
                .contains(words);
    }

    @Test
    void keysThatAreLeftOutTakeTheirDefaults() {
        assertThat(bind(Boat.class, "name: Ada"))
                .isEqualTo(new Boat("Ada", 12.5, 3, Optional.empty(), 0, true, Gear.TRAWL, Optional.empty()));
    }

    @Test
    void eachShapeIsReadUnderItsKey() {
        assertThat(bind(Boat.class, """
                        name: 1984
                        hull_length: 2e1
                        crew: 7
                        share: 1/4
                        id: 9007199254740991
                        active: false
                        gear: long-line
                        ages: [2, 4]
                        """))
                .isEqualTo(new Boat(
                        "1984",
                        20,
                        7,
                        Optional.of(0.25),
                        9_007_199_254_740_991L,
                        false,
                        Gear.LONG_LINE,
                        Optional.of(new AgeRange(2, 4))));
    }

    @Test
    void theDefaultsThatWereTakenAreNotedForTheCopy() {
        Node written = YamlReader.document("closes: 9", "f.yaml");
        binder.record(Season.class, written, "", List.of());
        assertThat(YamlWriter.write(asRun.of(written)).lines()).containsExactly("closes: 9", "opens: 1");
    }

    @Test
    void closedBoundsAllowTheirEnds() {
        assertThat(bind(Boat.class, "{name: a, crew: 1, share: 0}").share()).contains(0.0);
        assertThat(bind(Boat.class, "{name: a, crew: 40}").crew()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hull_length | 0         | above 0
            crew        | 0         | at least 1 and at most 40
            crew        | 41        | at least 1 and at most 40
            share       | -0.001    | at least 0 and below 1
            share       | 1         | at least 0 and below 1
            hull_length | 1/0       | finite
            hull_length | long      | a number
            hull_length | 1,5       | decimal point
            hull_length | [1, 2]    | a number
            crew        | 2.5       | whole number
            id          | 1e16      | whole number
            active      | maybe     | true or false
            gear        | LONG_LINE | long-line or trawl
            ages        | [4, 2]    | the smaller first
            """)
    void aBadValueIsRefusedWhereItStands(String key, String value, String remedy) {
        assertOneFault(Boat.class, "name: Ada\n" + key + ": " + value, "2:" + (key.length() + 3), key, remedy);
    }

    @Test
    void aMissingKeyIsNamedWithItsMeaning() {
        assertOneFault(Boat.class, "crew: 2", "1:1", "name is missing", "what it is called");
    }

    @Test
    void anUnknownKeyGetsTheNearestOrAllKeys() {
        assertOneFault(Season.class, "opens: 2\nclsoes: 3", "2:1", "'clsoes'", "Did you mean 'closes'?");
        assertOneFault(Season.class, "harbour: 3", "1:1", "'harbour'", "opens, closes");
    }

    @Test
    void keysOfAnotherReaderAreLeftAlone() {
        Node.Mapping map = (Node.Mapping) YamlReader.document("{opens: 2, harbour: 3}", "f.yaml");
        assertThat(binder.record(Season.class, map, "", List.of("harbour"))).isEqualTo(new Season(2, 12));
        assertThat(binder.part(Season.class, map)).isEqualTo(new Season(2, 12));
    }

    @Test
    void aRecordNeedsAMap() {
        assertOneFault(Fleet.class, "boats: [Ada]", "1:9", "expected keys", "name:");
    }

    @Test
    void aRecordsOwnRefusalIsPlacedAtTheKeyThatItNames() {
        assertOneFault(Season.class, "opens: 9\ncloses: 3", "2:9", "swap the two");
    }

    @Test
    void inlineKeysStandBesideTheOthers() {
        assertThat(bind(Fleet.class, "{closes: 6, days: [1]}").season()).isEqualTo(new Season(1, 6));
        assertOneFault(Fleet.class, "season: {closes: 6}", "1:1", "unknown key 'season'");
    }

    @Test
    void otherKeysAreGatheredInOrderAndHeldToTheRange() {
        assertThat(bind(Open.class, "{z: 1, expression: a * z, a: 2, constants: 3}")
                        .constants())
                .containsExactly(entry("z", 1.0), entry("a", 2.0), entry("constants", 3.0));
        assertThat(bind(Open.class, "expression: x").constants()).isEmpty();
        assertOneFault(Open.class, "expression: x\ntop: -1", "2:6", "top must be above 0");
    }

    @Test
    void aListHoldsValuesOrRecordsAndALoneValueIsAListOfOne() {
        Fleet fleet = bind(Fleet.class, "{days: [3, 1, 2], boats: [{name: a}, {name: b, crew: 5}]}");
        assertThat(fleet.days()).containsExactly(3.0, 1.0, 2.0);
        assertThat(fleet.boats()).extracting(Boat::crew).containsExactly(3, 5);
        Fleet lone = bind(Fleet.class, "{days: 4, boats: {name: a}}");
        assertThat(lone.days()).containsExactly(4.0);
        assertThat(lone.boats()).extracting(Boat::name).containsExactly("a");
    }

    @Test
    void aMapKeepsItsOrderAndMustBeAMap() {
        assertThat(bind(Fleet.class, "quotas: {sole: 2, cod: 1}").quotas())
                .containsExactly(entry("sole", 2.0), entry("cod", 1.0));
        assertOneFault(Fleet.class, "quotas: 2", "1:9", "quotas must be a map");
    }

    @Test
    void byNameIsOneValueForAllOrSomeByName() {
        assertThat(bind(Fleet.class, "noise: 0.3").noise()).isEqualTo(new ByName<>(Optional.of(0.3), Map.of()));
        assertThat(bind(Fleet.class, "noise: {spring: 0.4}").noise())
                .isEqualTo(new ByName<>(Optional.empty(), Map.of("spring", 0.4)));
    }

    @Test
    void aNumberIsAConstantAndAnEstimateAnUnknown() {
        Rates rates = bind(Rates.class, "mortality: {estimate: 0.3, prior_sd: 0.5}");
        assertThat(rates.steepness().constant()).hasValue(0.8);
        assertThat(Unknown.in(List.of(rates.mortality()))).singleElement().satisfies(unknown -> {
            assertThat(unknown.name()).isEqualTo("top.mortality");
            assertThat(unknown.guess()).isEqualTo(0.3);
            assertThat(unknown.priorSd()).hasValue(0.5);
        });
    }

    @Test
    void anEstimateStartsAtItsGuessAndStaysInItsKeysRange() {
        Expr steepness = bind(Rates.class, "steepness: {estimate: 0.7}").steepness();
        Unknown unknown = Unknown.in(List.of(steepness)).get(0);
        Tape tape = new Tape(List.of(unknown.variable()), List.of(steepness));
        assertThat(unknown.priorSd()).isEmpty();
        assertThat(tape.at(0, unknown.start())[0]).isCloseTo(0.7, within(1e-12));
        assertThat(tape.at(0, -50)[0]).isCloseTo(0.2, within(1e-12));
        assertThat(tape.at(0, 50)[0]).isCloseTo(1, within(1e-12));
    }

    @Test
    void aGuessMustBeOffTheLimits() {
        assertOneFault(Rates.class, "steepness: {estimate: 1}", "1:12", "steepness", "off those limits");
        assertOneFault(Rates.class, "mortality: {estimate: 0}", "1:12", "at least 0", "off those limits");
    }

    @Test
    void anEstimateIsNamedAfterItsPath() {
        Rates rates = bind(Rates.class, """
                weights: [1, {estimate: 2}]
                noise: {spring: {estimate: 0.3}}
                law: {type: linear, slope: {estimate: 4}}
                """);
        assertThat(names(rates.weights().get(1))).containsExactly("top.weights.2");
        assertThat(names(rates.noise().get("spring").orElseThrow())).containsExactly("top.noise.spring");
        assertThat(names(rates.law().orElseThrow().recruits(Expr.ONE))).containsExactly("top.law.slope");
    }

    @Test
    void underByNameAnEstimateIsNotTakenForAName() {
        ByName<Expr> noise = bind(Rates.class, "noise: {estimate: 0.3}").noise();
        assertThat(noise.named()).isEmpty();
        assertThat(names(noise.all().orElseThrow())).containsExactly("top.noise");
    }

    @Test
    void aPluginIsFoundByItsTypeOrItsBareName() {
        assertThat(recruitsOfTen("law: {type: linear, slope: 3}")).isEqualTo(30);
        assertThat(recruitsOfTen("law: linear")).isEqualTo(20);
        assertOneFault(Rates.class, "law: {type: liner}", "1:13", "Did you mean 'linear'?");
        assertOneFault(Rates.class, "law: {slope: 3}", "1:6", "needs a type", "linear");
    }

    @Test
    void aShapeMustBeLearntBeforeItIsRead() {
        assertOneFault(Port.class, "code: D", "1:7", "java.lang.Character");
        binder.reader().learn(Character.class, site -> Shapes.text(site).charAt(0));
        assertThat(bind(Port.class, "code: D").code()).isEqualTo('D');
    }

    @Test
    void faultsAtEveryDepthComeTogetherEachWithItsPlace() {
        assertThat(faults(Fleet.class, """
                        opens: 0
                        boats:
                          - {name: a, crew: 0, gear: net}
                          - {crew: 2}
                          - {name: c, crow: 2, sails: 1}
                        days: [-1, 2, -3]
                        quotas: {cod: -1, sole: many}
                        noise: {spring: 0}
                        """))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("f.yaml:1:8: opens "),
                        fault -> assertThat(fault).startsWith("f.yaml:3:21: crew "),
                        fault -> assertThat(fault).startsWith("f.yaml:3:30: gear "),
                        fault -> assertThat(fault).startsWith("f.yaml:4:5: the key name "),
                        fault -> assertThat(fault).startsWith("f.yaml:5:15: unknown key 'crow'"),
                        fault -> assertThat(fault).startsWith("f.yaml:5:24: unknown key 'sails'"),
                        fault -> assertThat(fault).startsWith("f.yaml:6:8: days "),
                        fault -> assertThat(fault).startsWith("f.yaml:6:15: days "),
                        fault -> assertThat(fault).startsWith("f.yaml:7:15: quotas "),
                        fault -> assertThat(fault).startsWith("f.yaml:7:25: quotas "),
                        fault -> assertThat(fault).startsWith("f.yaml:8:17: noise "));
    }

    private double recruitsOfTen(String yaml) {
        Expr recruits = bind(Rates.class, yaml).law().orElseThrow().recruits(Expr.of(10));
        return new Tape(List.of(), List.of(recruits)).at(0)[0];
    }

    private static List<String> names(Expr equation) {
        return Unknown.in(List.of(equation)).stream().map(Unknown::name).toList();
    }
}
