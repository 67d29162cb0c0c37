package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A command that is refused ends with exit 0 once a remedy of its message is applied. {@link CommandSteps} says how steps are written. */
@Tag("slow")
class CommandRemediesTest {
    private static final String ONE = """
            model: {type: age-structured, natural_mortality: 0.2, catchability: [0.1, 0.2], fecundity: 2, recruitment: {type: ricker, beta: 0.001}}
            effort: 2
            simulate: {initial_state: [900, 500], until: 10}
            observers: [open-loop]
            """;
    private static final String FIRST = "run @study.yaml --shard 1/2 --out @a & ";
    private static final String STOCKS =
            "in/catch.csv := year,stock,catch,effort|2001,north,5,1|2002,north,6,2|2001,south,7,1|2002,south,8,2 & ";

    @TempDir
    static Path files;

    static Stream<Arguments> remedies() {
        return Stream.of(
                        row("Did you mean 'zones'?", "example zone --dir @x", "example zones --dir @x"),
                        row(
                                "exists and differs",
                                "x/zones.yaml := mine & example zones --dir @x",
                                "remove x/zones.yaml & again",
                                "example zones --dir @y"),
                        row("Did you mean 'observer'?", "new observers mine --dir @x", "new observer mine --dir @x"),
                        row("choose another name", "new observer kalman --dir @x", "new observer mine --dir @x"),
                        row(
                                "cannot be a plugin's name",
                                "new observer 2_laws --dir @x",
                                "new observer my-law --dir @x"),
                        // Runs.
                        row("must be from 1 to 4096", "run @one.yaml --threads 0", "run @one.yaml --threads 1"),
                        row("write KEY=VALUE", "run @one.yaml --set effort", "run @one.yaml --set effort=3"),
                        row(
                                "Did you mean 'open-loop'?",
                                "run @one.yaml --set observers.openloop.name=a",
                                "run @one.yaml --set observers.open-loop.name=a"),
                        row("--resume is for a study", "run @one.yaml --resume", "run @one.yaml"),
                        row(
                                "is in the way",
                                "x/totals.csv := mine & run @one.yaml --out @x",
                                "remove x/totals.csv & again",
                                "run @one.yaml --out @y"),
                        row(
                                "which these results would replace",
                                "run @one.yaml --out @x & run @one.yaml --set simulate.initial_state=x/truth.csv --out @x",
                                "run @one.yaml --set simulate.initial_state=x/truth.csv --out @y"),
                        row(
                                "choose another folder with --out",
                                "x := a file & run @one.yaml --out @x/results",
                                "run @one.yaml --out @y"),
                        row(
                                "say which sheet is meant",
                                "run @one.yaml --workbook --out @x & run @one.yaml --set simulate.initial_state=x/results.xlsx",
                                "run @one.yaml --set simulate.initial_state=x/results.xlsx#truth"),
                        // Studies.
                        row("there is no shard 3/2", "run @study.yaml --shard 3/2", "run @study.yaml --shard 2/2"),
                        row("is not a shard", "run @study.yaml --shard half", "run @study.yaml --shard 1/2"),
                        row(
                                "cannot be resumed",
                                "run @study.yaml & run @study.yaml --resume --set effort=3",
                                "run @study.yaml --resume",
                                "run @study.yaml --set effort=3"),
                        row(
                                "of the shard 2/2 are missing",
                                FIRST + "merge @a --out @x",
                                "run @study.yaml --shard 2/2 --out @b & merge @a @b --out @x"),
                        row(
                                "merge the shards of one study",
                                FIRST + "run @study.yaml --shard 2/2 --out @b --set effort=3 & merge @a @b --out @x",
                                "run @study.yaml --shard 2/2 --out @b & again"),
                        row(
                                "is not finished",
                                FIRST + "b/study.journal.part := cut & merge @a @b --out @x",
                                "run @study.yaml --shard 2/2 --out @b --resume & again"),
                        row(
                                "holds no study's results",
                                FIRST + "run @one.yaml --out @b & merge @a @b --out @x",
                                "run @study.yaml --shard 2/2 --out @c & merge @a @c --out @x"),
                        // Drafts and conversions.
                        row(
                                "no table has several sets of rows under 'area'",
                                STOCKS + "init @in --where area=north --out @stock.yaml",
                                "init @in --where stock=north --out @stock.yaml",
                                "init @in --out @stock.yaml"),
                        row(
                                "give init --where with one of",
                                STOCKS + "init @in --where stock=east --out @stock.yaml",
                                "init @in --where stock=south --out @stock.yaml"),
                        row(
                                "have no catch in numbers",
                                "in/nm.dat <- set/nm.dat & in/sw.dat <- set/sw.dat & init @in --out @stock.yaml",
                                "in/cn.dat <- set/cn.dat & again"),
                        row(
                                "a total catch alone cannot tell",
                                "in/catch.csv := year,catch|2001,5|2002,6|2003,7 & init @in --out @stock.yaml",
                                "in/catch.csv := year,catch,effort|2001,5,1|2002,6,2|2003,7,2 & again",
                                "in/cpue.csv := year,trawl,line|2001,5,4|2002,4,3|2003,4,2 & again"),
                        row(
                                "no Lowestoft table was found here",
                                STOCKS + "convert @in --out @x",
                                "convert @set --out @x",
                                "convert @set/cn.dat --out @x"),
                        // Plugins.
                        row(
                                "is missing or cannot be read",
                                "list --plugins @mine.jar",
                                "list --plugins @good.jar",
                                "x/mine.jar <- good.jar & list --plugins @x"),
                        row("there is no plugin in", "list --plugins @set", "list --plugins @good.jar"),
                        row(
                                "has not been built",
                                "x/pom.xml := <project/> & list --plugins @x",
                                "x/target/mine.jar <- good.jar & again"),
                        row(
                                "is built for stockscope 12.0.0",
                                "list --plugins @later.jar",
                                "later.jar <- good.jar & again"),
                        row(
                                "is broken or is not a jar",
                                "mine.jar := cut & list --plugins @mine.jar",
                                "mine.jar <- good.jar & again"),
                        row(
                                "cannot be loaded",
                                "remove good-classes/Mine.class & list --plugins @good-classes",
                                "list --plugins @good.jar"))
                .flatMap(Function.identity());
    }

    private static Stream<Arguments> row(String words, String fault, String... remedies) {
        return Stream.of(remedies).map(remedy -> Arguments.of(words, remedy, fault));
    }

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(files.resolve("one.yaml"), ONE);
        Files.writeString(files.resolve("study.yaml"), ONE + "replicates: 2");
        CommandSteps.copy(Stocks.ROOT.resolve("examples/lowestoft"), files.resolve("set"));
        String law = "record T() implements RecruitmentLaw { public Expr recruits(Expr x) { return x; } }";
        PluginJar.write(files, "good", law, "0.1.0");
        PluginJar.write(files, "later", law, "12.0.0");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("remedies")
    void aRemedyWorks(String words, String remedy, String fault, @TempDir Path folder) throws IOException {
        CommandSteps.copy(files, folder.resolve("work"));
        CommandSteps steps = new CommandSteps(folder.resolve("work"));

        Cli refused = steps.take(fault);
        assertThat(refused.err()).contains(words);
        assertThat(refused.exit()).isEqualTo(2);

        Cli accepted = steps.take(remedy);
        assertThat(accepted.exit()).as(accepted.err()).isZero();
    }
}
