package org.stockscope.io.internal.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.spi.BadInputException;

/** A configuration for a catch of ages 1 to 3 and a survey of ages 1 and 2. */
class SamConfigurationTest {
    private static final String TUNED = """
        # Saved by the assessor
        $minAge
        # The youngest age
         1
        $maxAge
         3
        $maxAgePlusGroup
         1
        $keyLogFsta
         0 1 1
         -1 -1 -1
        $keyVarObs
         0 1 1
         1 2 -1
        $obsCorStruct
         "ID" "AR"
        $keyCorObs
         NA NA
         0 -1
        $stockRecruitmentModelCode
         3
        $constRecBreaks
         2002
        $keyXtraSd
         2 2003 1 0
        $keyScaledYears
        """;

    @TempDir
    Path folder;

    private SamConfiguration read(String text) throws IOException {
        Files.writeString(folder.resolve("cn.dat"), "Catch\n1 2\n2001 2004\n1 3\n1\n" + "9 5 2\n".repeat(4));
        Files.writeString(
                folder.resolve("survey.dat"), "Surveys\n101\nQ1\n2001 2004\n1 1 0 0.2\n1 2\n" + "1 7 3\n".repeat(4));
        return SamConfiguration.read(
                Files.writeString(folder.resolve("any.cfg"), text),
                LowestoftSet.at(folder).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\n\n", " \t\n"})
    void readsEachKeyWhateverTheLineEnd(String end) throws IOException {
        SamConfiguration sam = read(TUNED.replace("\n", end));
        SamSeries survey = sam.surveys().get(0);

        assertThat(sam.catches().get(0).coupling(Matrix.F_STATES).sharing()).containsExactly(List.of(2, 3));
        assertThat(survey.coupling(Matrix.NOISE).entries()).isEqualTo(Map.of(1, 1, 2, 2));
        assertThat(survey.errorCorrelation()).isEqualTo(SamSeries.ErrorCorrelation.AR);
        assertThat(sam.recruitment()).isEqualTo(new SamRecruitment(SamRecruitment.Law.CONSTANT, List.of(2002)));
        assertThat(sam.extraNoise()).containsExactly(new SamConfiguration.Cell("Q1", 2003, 1, 0));
        assertThat(sam.unused()).isEmpty();
    }

    @Test
    void oneFlagForThePlusGroupIsTheCatchs() throws IOException {
        SamConfiguration sam = read(TUNED);

        assertThat(sam.hasPlusGroup()).isTrue();
        assertThat(sam.surveys().get(0).plusGroup()).isFalse();
    }

    @Test
    void aSettingThatSamDoesNotUseEitherIsListed() throws IOException {
        assertThat(read(TUNED.replace("Code\n 3", "Code\n 0")).unused())
                .singleElement()
                .asString()
                .contains("constRecBreaks");
    }

    @ParameterizedTest
    @CsvSource({
        "corFlag, 3, 2",
        "obsLikelihoodFlag, ALN LN, LN LN",
        "fracMixF, 0.1, 0",
        "fracMixN, 0 0 0.1, 0 0 0",
        "fracMixObs, 0 0.1, 0 0",
        "logNMeanAssumption, 1 0, 0 0",
        "initState, 1, 0",
        "stockWeightModel, 1, 0",
        "catchWeightModel, 2, 0",
        "matureModel, 1, 0",
        "mortalityModel, 1, 0",
        "keyLogFmu, 0 0 0, -1 -1 -1",
        "keyLogFboundary_kappa, 0 0 0, -1 -1 -1",
        "recruitmentAutocorrelation, 1, 0",
        "seasonTimes, 0 0.5 1, 0 1"
    })
    void aFeatureThatIsNotSupportedIsRefusedAtItsLineUnlessItIsOff(String key, String on, String off)
            throws IOException {
        assertThatThrownBy(() -> read(TUNED + "$" + key + "\n" + on))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(key, "any.cfg:28");
        assertThat(read(TUNED + "$" + key + "\n" + off))
                .usingRecursiveComparison()
                .ignoringFields("series.fleet")
                .isEqualTo(read(TUNED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        $keyScaledYears | $keyScaledYaers | is not known
        $keyScaledYears | $minAge         | minAge is also on line 2
        ' 0 1 1'        | ' 0 1'          | has 2 values
        ' 1 2 -1'       | ' 1 -1 -1'      | no entry at age 2, where Q1 has data
        ' 1 2 -1'       | ' 1 2.5 -1'     | write a whole number
        ' 2 2003 1 0'   | ' 3 2003 1 0'   | a fleet from 1 to 2
        """)
    void aSlipIsNamed(String right, String slip, String message) {
        assertThatThrownBy(() -> read(TUNED.replace(right, slip))).hasMessageContaining(message);
    }
}
