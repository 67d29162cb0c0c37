package org.stockscope.engine.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.engine.Catalog;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Language;

/** What init takes files and columns for. Every draft must also be a valid experiment. */
class DrafterTest {
    private static final Catalog CATALOG = Catalog.installed();
    private static final int YEARS = 8;

    @TempDir
    Path folder;

    /** A file with these rows for each year, in which Y is the year and a # any number that no other cell has. */
    private void file(String name, String header, String... rows) {
        int[] count = {name.length()};
        text(
                name,
                IntStream.range(2001, 2001 + YEARS)
                        .boxed()
                        .flatMap(year -> List.of(rows).stream().map(row -> row.replace("Y", year.toString())))
                        .map(row -> row.chars()
                                .mapToObj(c -> c == '#' ? "0." + (101 + 7 * count[0]++) : Character.toString(c))
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private void text(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void byAge(String... names) {
        List.of(names).forEach(name -> file(name + ".csv", "year,1,2,3", "Y,#,#,#"));
    }

    private void wide(String name, String headings) {
        file(name + ".csv", "year," + headings.replace(' ', ','), "Y" + ",#".repeat(headings.split(" ", -1).length));
    }

    private Draft draft(Map<String, String> where) {
        Path file = folder.resolve("stock.yaml");
        Draft draft = Drafter.draft(folder, file, where, Language.ENGLISH);
        NewFiles.write(Map.of(file, Content.of(draft.text())), NewFiles.elsewhere("--out"));
        NewFiles.write(draft.tables(), NewFiles.elsewhere("--out"));
        CATALOG.read(file).check();
        return draft;
    }

    private Draft draft() {
        return draft(Map.of());
    }

    @ParameterizedTest
    @CsvSource({
        "natmort, natural_mortality",
        "NatMort_2024, natural_mortality",
        "cod_nm, natural_mortality",
        "M_at_age, natural_mortality",
        "hadnatmor, natural_mortality",
        "wstock, stock_weight",
        "ple4_west_final, stock_weight",
        "StockWeights, stock_weight",
        "wcatch, catch_weight",
        "MeanCatchWeightAtAge, catch_weight",
        "cod.cw.v2, catch_weight",
        "PropMat, maturity",
        "cod_mo, maturity",
        "propf, f_before_spawning",
        "cod_propm, m_before_spawning",
        "natage, reference",
        "IBTSQ1, a survey",
        "idx_spring, a survey"
    })
    void aTableIsKnownWithAnyPrefixOrSuffix(String name, String key) {
        byAge("catage", name);
        assertThat(draft().taken()).contains("catage.csv as catch_at_age", name + ".csv as " + key);
    }

    /** The workbench finds lines by the markers. */
    @Test
    void theMarkersAreTheSameInFrench() {
        byAge("catage", "wdiscards");
        Draft draft = Drafter.draft(folder, folder.resolve("stock.yaml"), Map.of(), Catalog.language("fr"));
        assertThat(draft.text()).contains("# GUESS: aucun tableau de M", "\n# Not used: wdiscards.csv (1, 2, 3)\n");
        assertThat(draft.taken()).containsExactly("catage.csv pour catch_at_age");
    }

    @ParameterizedTest
    @CsvSource({"wdiscards", "wlandings", "datage", "catch_cv", "SurveySE", "catch_at_length", "sam_n", "stock_wt_sd"})
    void otherTablesByAgeAreNamedAndLeft(String name) {
        byAge("catage", name);
        Draft draft = draft();
        assertThat(draft.taken()).containsExactly("catage.csv as catch_at_age");
        assertThat(draft.unused()).containsExactly(name + ".csv (1, 2, 3)");
    }

    @ParameterizedTest
    @CsvSource({"cod, ''", "cod_SD25_, _2024"})
    void whatAllNamesShareIsTheStocks(String prefix, String suffix) {
        List.of("cn", "nm", "sw").forEach(name -> byAge(prefix + name + suffix));
        assertThat(draft().taken())
                .containsExactlyInAnyOrder(
                        prefix + "cn" + suffix + ".csv as catch_at_age",
                        prefix + "nm" + suffix + ".csv as natural_mortality",
                        prefix + "sw" + suffix + ".csv as stock_weight");
    }

    @Test
    void onlyAUsualNameIsNoGuess() {
        byAge("catage", "latage", "natmort", "cod_sw");
        assertThat(draft().text())
                .containsPattern("natmort.csv +# by its name")
                .containsPattern("cod_sw.csv +# GUESS")
                .containsPattern("catage.csv +# GUESS: it could also be latage.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "cpue, NORTH SOUTH, NORTH SOUTH",
        "CPUE_2020, NW SE, NW SE",
        "cpueALB, JPN_LL US_SE_LL HI_LL VEN.Rec, JPN_LL US_SE_LL HI_LL VEN.Rec",
        "cpue, JPN JPN_se TWN TWN.cv, JPN TWN",
        "cpue, LL se_LL, LL",
        "cpue, A B Total, A B",
        "indices, JPN AcousticSurvey, JPN AcousticSurvey",
        "indices, I1 I2, I1 I2",
        "index, value se, value",
        "index, biomass lower upper, biomass",
        "survey, obs n stations, obs",
        "cpue, cpue nsets depth, cpue",
        "cpue_and_cv, cpue cv, cpue",
        "data, index1 se1 index2 se2, index1 index2",
        "data, SpCPUE cpueSE cpue_low, SpCPUE",
        "data, CPUE_SD24 CPUE_SD25, CPUE_SD24 CPUE_SD25",
        "data, bt, bt",
        "data, cpue_n, cpue_n",
        "data, cpue cpue_N cpue_S, cpue cpue_N cpue_S",
        "data, survey_Q1 survey_Q4 cpue_kg_per_min, survey_Q1 survey_Q4 cpue_kg_per_min",
        "data, cpue_logbook cpue_lognormal HI_cpue, cpue_logbook cpue_lognormal HI_cpue",
        "cpue_log, cpue, cpue",
        "data, longline gillnet price, longline gillnet"
    })
    void indicesAreKnownByTheirHeadingsOrTheirTable(String name, String headings, String indices) {
        wide("catch", "catch");
        wide(name, headings);
        assertThat(draft().taken())
                .filteredOn(line -> line.endsWith(" as cpue"))
                .containsExactlyInAnyOrderElementsOf(List.of(indices.split(" ", -1)).stream()
                        .map(index -> "'" + index + "' in " + name + ".csv as cpue")
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"se", "seALB", "cpue_cv", "index.sd"})
    void aTableOfErrorsIsNoIndexWhateverItsHeadings(String name) {
        wide("catch", "Total");
        wide("cpue", "CPUE1 Survey2");
        wide(name, "CPUE1 Survey2");
        Draft draft = draft();
        assertThat(draft.taken())
                .filteredOn(line -> line.endsWith(" as cpue"))
                .hasSize(2)
                .allMatch(line -> line.contains(" in cpue.csv"));
        assertThat(Stream.concat(draft.taken().stream(), draft.unused().stream()))
                .filteredOn(line -> line.contains(name + ".csv"))
                .isNotEmpty()
                .allMatch(line ->
                        line.contains(" as the errors of ") || line.endsWith("taken for standard errors or limits"));
    }

    @ParameterizedTest
    @CsvSource({
        "cpue_trawl_err cpue_l95 cpue_u95 cpueL90 lo_cpue_trawl cpue_hi cpue_lcl, standard errors or limits",
        "cpue_q025 cpue_p97.5 cpue_min max_cpue cpue_ci95 cpue_lo95 cpue_trawl_lb, standard errors or limits",
        "cpue_trawl_n n_cpue_trawl cpue_nobs cpue_n_hauls survey_sample_size, sample sizes",
        "log_cpue lnCPUE cpue_log10 log(index) logcpue log_catch, a logarithm"
    })
    void whatDescribesASeriesIsNone(String headings, String reason) {
        wide("data", "catch cpue_trawl " + headings);
        Draft draft = draft();
        assertThat(draft.taken()).hasSize(2).contains("'cpue_trawl' in data.csv as cpue");
        assertThat(draft.unused())
                .singleElement()
                .asString()
                .startsWith("data.csv (" + headings.replace(" ", ", ") + "): taken for " + reason);
    }

    @Test
    void logarithmsAndSampleSizesAreKnownByAKeyOrAFile() {
        file("data.csv", "year,variable,value", "Y,catch,#", "Y,cpue,#", "Y,cpue_n,#", "Y,ln_cpue,#");
        wide("log_cpue", "A B");
        byAge("log_survey");
        Draft draft = draft();
        assertThat(draft.taken()).hasSize(2);
        assertThat(draft.unused()).hasSize(4).allMatch(line -> line.contains(": taken for "));
    }

    @Test
    void countsMayBeTheCatchAndTheEffort() {
        wide("catch", "catch_n");
        wide("effort", "n_hauls");
        assertThat(draft().taken()).hasSize(2);
    }

    @Test
    void fleetsWithTheSameCatchBothCount() {
        text("catch.csv", "year,trawl,longline\n2001,5,5\n2002,6,6\n2003,7,7\n");
        wide("cpue", "cpue");
        draft();
        assertThat(folder.resolve("stock-catch.csv")).hasContent("year,catch\n2001,10.0\n2002,12.0\n2003,14.0\n");
    }

    @ParameterizedTest
    @CsvSource({
        "catch, landings discards, true",
        "landings, value, true",
        "data, landings_trawl landings_longline, true",
        "landings, 1 2 3, true",
        "catch, catch landings discards, false"
    })
    void landingsAreAGuessThatLeavesOutDiscards(String name, String headings, boolean landed) {
        wide(name, headings);
        wide("cpue", "cpue");
        assertThat(draft().guesses().stream().anyMatch(guess -> guess.contains("discards are left out")))
                .isEqualTo(landed);
    }

    @Test
    void anErrorIsNoClassOfACatch() {
        wide("catch", "tonnes cv");
        wide("survey", "biomass se");
        assertThat(draft().text()).contains("surplus-production", "column: tonnes", "column: biomass");
    }

    @Test
    void columnsThatAreNotNeededMayHoldAnything() {
        file("summary.csv", "stock,year,catch,catch_unit,cpue,ages,F", "cod,Y,#,t,#,2-5,<0.1");
        file("more.csv", "year,index1,index2,remark", "Y,#,NA,3 hauls lost");
        text("notes.docx", "");
        Draft draft = draft();
        assertThat(draft.taken()).hasSize(3);
        assertThat(String.join("\n", draft.unused()))
                .contains("catch_unit", "F)", "remark", "(index2): no value is above zero", "notes.docx");
    }

    @Test
    void aBadCellInANeededColumnIsNamed() {
        text("data.csv", "year,catch,cpue\n2001,5,1.5\n2002,6,1.x\n2003,7,1.2\n");
        assertThatThrownBy(this::draft).hasMessageContainingAll("data.csv:3", "1.x", "Mend what is named above");
    }

    @Test
    void aCatchThatCannotBeReadMakesTheOtherAGuess() {
        text("data.csv", "year,catch,landings,cpue\n2001,5,4,1.5\n2002,6?,5,1.4\n2003,7,6,1.2\n");
        Draft draft = draft();
        assertThat(draft.text()).containsPattern("column: landings} +# GUESS");
        assertThat(draft.unused()).anyMatch(line -> line.contains("data.csv:3"));
    }

    @ParameterizedTest
    @CsvSource({
        "'year,catch,year.index1,index1', index1, year.index1",
        "'timeC,obsC,timeI,obsI', obsI, timeI",
        "'Year,Catch,SurveyTime,Survey', Survey, SurveyTime",
        "'year,catch,year.1,cpue', cpue, year.1"
    })
    void anIndexKeepsItsOwnTimes(String header, String index, String time) {
        text("data.csv", header + "\n2001,5,2003.5,1.5\n2002,6,2004.5,1.4\n2003,7,NA,NA\n2004,7,NA,NA\n");
        Draft draft = draft();
        assertThat(draft.text()).contains("column: " + index + ", time: " + time + "}");
        assertThat(draft.taken()).hasSize(2);
    }

    @Test
    void unevenTimesGiveASurveyItsMeanTiming() {
        byAge("catage", "wstock");
        text("data.csv", "year,index,time_index\n2001,NA,NA\n2002,5,2002.2\n2003,6,2003.4\n2004,7,2004.3\n");
        assertThat(draft().text()).contains("column: index, name: 'data index', timing: 0.3,");
    }

    @Test
    void fleetsCatchesAreAddedUp() {
        text("catch.csv", "year,JPN,TWN\n2001,5,\n2002,6,1.5\n2003,,\n2004,7,3\n");
        wide("cpue", "JPN TWN");
        assertThat(draft().text()).containsPattern("catch: stock-catch.csv +# GUESS: the sum of 2");
        assertThat(folder.resolve("stock-catch.csv")).hasContent("year,catch\n2001,5.0\n2002,7.5\n2003,\n2004,10.0\n");
        assertThat(draft().taken()).as("the sum is not read as a further fleet").hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"Total", "Combined"})
    void aColumnThatIsTheirSumIsTakenAlone(String heading) {
        text("catch.csv", "year,LL,PS," + heading + "\n2001,5,1,6\n2002,6,2,8\n2003,7,4,11\n");
        wide("cpue", "LL");
        Draft draft = draft();
        assertThat(draft.taken()).contains("'" + heading + "' in catch.csv as catch");
        assertThat(draft.tables()).isEmpty();
    }

    @Test
    void fleetsCatchesAtAgeAreAddedUp() {
        text(
                "catch.csv",
                "fleet,year,age,number\nA,2001,2,5\nA,2002,2,6\nB,2001,1,1\nB,2001,2,2\nB,2002,1,3\nB,2002,2,4\n");
        Draft draft = Drafter.draft(folder, folder.resolve("stock.yaml"), Map.of(), Language.ENGLISH);
        assertThat(draft.tables().get(folder.resolve("stock-catch.csv")).bytes())
                .asString()
                .isEqualToNormalizingNewlines("year,1,2\n2001,1.0,7.0\n2002,3.0,10.0\n");
    }

    @Test
    void numberedColumnsAreAgesBesideASurveyAndFleetsBesideCpue() throws IOException {
        wide("catch_SD22", "F1 F2 F3");
        wide("survey", "S1 S2");
        assertThat(draft().text()).containsPattern("age-structured +# GUESS").contains("S1, S2 are taken as ages");
        Files.delete(folder.resolve("stock.yaml"));
        wide("cpue", "F1 F2");
        assertThat(draft().text()).contains("surplus-production", "the sum of 3 catches");
    }

    @Test
    void anIndexBesideAnotherCatchIsAGuess() {
        wide("cod", "catch_advice catch cpue");
        wide("sole_fishery", "catch cpue");
        Draft draft = draft();
        assertThat(draft.taken()).contains("'catch' in cod.csv as catch");
        assertThat(draft.text()).containsPattern("sole_fishery.csv, column: cpue} +# GUESS.*another stock's");
    }

    @Test
    void otherNumbersBesideAgesAreNoClass() {
        wide("catage", "1 2 3 SOP");
        assertThatThrownBy(this::draft).hasMessageContaining("remove the columns that are no ages, SOP");
        wide("catage", "1 2 3");
        assertThat(draft().taken()).containsExactly("catage.csv as catch_at_age");
    }

    @Test
    void anIndexThatGoesOnFromAnotherIsAGuess() {
        text("data.csv", "year,catch,cpue\n2001,5,1.5\n2002,6,1.4\n2003,6,1.333\n2004,6,\n");
        text("index.csv", "year,index\n2001,1.5\n2002,1.4\n2003,1.33\n2004,1.2\n");
        assertThat(draft().guesses()).anyMatch(guess -> guess.contains("may repeat 'cpue' in data.csv"));
    }

    @Test
    void stagesAreNotFleets() {
        List.of("catch", "survey").forEach(name -> wide(name, "juvenile adult"));
        wide("cpue", "cpue");
        assertThat(draft().text()).contains("stage-structured", "{file: survey.csv, timing: 0.5}");
    }

    @Test
    void columnsThatMayBeEitherAreAGuessWhoseRemedyWorks() throws IOException {
        wide("catch", "north south");
        assertThat(draft().guesses()).anyMatch(guess -> guess.contains("add a table named cpue or effort"));
        Files.delete(folder.resolve("stock.yaml"));
        wide("effort", "days");
        assertThat(draft().text()).contains("surplus-production", "catch: stock-catch.csv");
    }

    @Test
    void aLongTableIsTakenApartByItsSlots() {
        file(
                "stock.csv",
                "slot,age,year,unit,season,area,iter,data",
                List.of("catch.n,#", "m,#", "stock.wt,#", "mat,#", "discards.n,#", "landings.wt,#", "stock.n,NA")
                        .stream()
                        .flatMap(slot -> IntStream.of(1, 2, 3)
                                .mapToObj(age -> slot.replace(",", "," + age + ",Y,unique,all,unique,1,")))
                        .toArray(String[]::new));
        file("indices.csv", "qname,age,year,data", "BTS Q3,1,Y,#", "BTS Q3,2,Y,#", "SNS,1,Y,#", "SNS,2,Y,#");
        Draft draft = draft();
        assertThat(draft.taken())
                .containsExactlyInAnyOrder(
                        "stock.csv, slot catch.n as catch_at_age",
                        "stock.csv, slot m as natural_mortality",
                        "stock.csv, slot stock.wt as stock_weight",
                        "stock.csv, slot mat as maturity",
                        "indices.csv, qname BTS Q3 as a survey",
                        "indices.csv, qname SNS as a survey");
        assertThat(draft.text()).contains("where: {qname: 'BTS Q3'}, name: 'BTS Q3', timing: 0.625");
        assertThat(draft.unused()).hasSize(3);
    }

    @Test
    void aLongTableMayHaveAColumnForEachQuantity() {
        file("catch.csv", "year,age,number,weight", "Y,1,#,#", "Y,2,#,#", "Y,3,#,#");
        file("biology.csv", "year,age,M,maturity,west", "Y,1,0.2,#,#", "Y,2,0.2,#,#", "Y,3,0.2,#,#");
        file("survey.csv", "year,age,n,se", "Y,1,#,#", "Y,2,#,#");
        assertThat(draft().taken())
                .containsExactlyInAnyOrder(
                        "catch.csv, number as catch_at_age",
                        "catch.csv, weight as catch_weight",
                        "biology.csv, M as natural_mortality",
                        "biology.csv, maturity as maturity",
                        "biology.csv, west as stock_weight",
                        "survey.csv, n as a survey");
    }

    @Test
    void aKeyMayNameTheSeries() {
        file("data.csv", "variable,year,value", "catch,Y,#", "cpue,Y,#", "cpue_se,Y,#", "price,Y,#");
        Draft draft = draft();
        assertThat(draft.text()).contains("catch: {file: data.csv, where: {variable: catch}}");
        assertThat(draft.taken()).hasSize(2).contains("'value' in data.csv, variable cpue as cpue");
        assertThat(String.join("\n", draft.unused())).contains("value of cpue_se", "value of price");
    }

    @Test
    void allFilesGiveTheSameStockAndTheUserMayChooseIt() throws IOException {
        file("catch.csv", "Stock,yr,ct", "cod,Y,#", "sole,Y,#");
        file("cpue.csv", "stock,fleet,year,cpue", "sole,A,Y,#", "cod,A,Y,#", "cod,B,Y,#");
        Draft first = draft();
        assertThat(first.taken()).hasSize(3).allMatch(line -> line.contains("tock cod"));
        assertThat(first.guesses()).anyMatch(guess -> guess.endsWith("give init --where Stock=sole"));
        Files.delete(folder.resolve("stock.yaml"));
        assertThat(draft(Map.of("Stock", "sole")).taken()).hasSize(2).allMatch(line -> line.contains("tock sole"));
        assertThatThrownBy(() -> draft(Map.of("stock", "hake"))).hasMessageContaining("one of cod, sole");
        assertThatThrownBy(() -> draft(Map.of("area", "4"))).hasMessageContaining("--where area=4: no table");
    }

    @Test
    void aRowsNumberIsNoAgeOfATotalCatch() {
        text("catch.csv", ",2001,2002,2003\n1,5,6,7\n");
        text("index.csv", ",2001,2002,2003\n1,3,2,1\n");
        assertThat(draft().guesses())
                .filteredOn(guess -> guess.contains("a row's number, not an age"))
                .hasSize(2);
    }

    @Test
    void anIndexInTwoFilesCountsOnceOrIsAGuess() {
        text("data.csv", "year,catch,cpue\n2001,5,1.5\n2002,6,1.4\n");
        text("index.csv", "year,A,B\n2001,1.5,7\n2002,1.4,8\n");
        text("index_new.csv", "year,B,C\n2001,7.1,1\n2002,8,2\n");
        Draft draft = draft();
        assertThat(draft.unused()).containsExactly("index.csv (A): the same as 'cpue' in data.csv");
        assertThat(draft.guesses()).anyMatch(guess -> guess.contains("may repeat 'B' in index.csv"));
    }

    @Test
    void theRemedyForACatchAloneWorks() {
        wide("catch", "catch price");
        assertThatThrownBy(this::draft)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a table named cpue with a column for each fleet", "catch.csv (catch, price)");
        wide("cpue", "A B");
        assertThat(draft().taken()).hasSize(3);
    }

    @Test
    void aKnownFormatInAFolderIsNamed() {
        text("model.dat", "# ASAP VERSION 3.0\n# Number of Years\n20\n");
        assertThatThrownBy(this::draft).hasMessageContainingAll("model.dat", "ASAP");
    }
}
