package org.stockscope.engine;

import static org.stockscope.engine.SmallStocks.BIOLOGY;
import static org.stockscope.engine.SmallStocks.EFFORT;
import static org.stockscope.engine.SmallStocks.FISHED;
import static org.stockscope.engine.SmallStocks.LAW;
import static org.stockscope.engine.SmallStocks.WEIGHTS;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.stockscope.data.Observations;

/** The parts of experiments, and the tables, from which the rows of {@link RemediesTest} start. */
final class RemedyStocks {
    static final String KNOWN = "model: {" + FISHED + "}\n" + EFFORT;
    static final String WHOLE = "model: {" + FISHED + ", " + WEIGHTS + ", " + LAW + "}\n" + EFFORT;
    static final String BARE = "model: {" + BIOLOGY + "}\n";
    static final String WEIGHED = "model: {" + BIOLOGY + ", " + WEIGHTS + "}\n";
    static final String SURVEY = "data.surveys=[{file: survey.csv, timing: 0.2}]";
    static final String AT_AGE = "data: {catch_at_age: catch_n.csv, surveys: [{file: survey.csv, timing: 0.2}]}\n";
    static final String TOTAL = "data: {catch: catch.csv}\n";
    static final String SMOOTHER = "observers: [smoother]\n";
    static final String FISHING = "model.catchability=[0.3, 0.35, 0.4, 0.4] & effort=1.5 + sin(t / 3) / 2";
    static final String BIOMASS = "model: {type: surplus-production}\ndata: {catch: yield.csv}\n" + SMOOTHER;
    static final String SIMULATED = WHOLE + "simulate: {initial_state: [900, 500, 300, 200], until: 25}\n";
    static final String FLOWING = ZONES + "simulate: {initial_state: [3, 2], until: 10, step: 0.05}\n";
    static final String HIGH_GAIN =
            FLOWING + "observers: [{type: high-gain, theta: 4, initial_state: [8, 1], domain: [20, 20]}]";
    static final String KALMAN = "observers=[kalman]";

    static final String OPEN_LOOP = "observers: [open-loop]\n";

    private RemedyStocks() {}

    static void writeTo(Path folder) throws IOException {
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
        stocks.write("line_n", "1,2,3,4", 24, k -> new double[] {20 + k % 3, 30 + k % 5, 25 + k % 4, 40 + k % 7});
        stocks.file("landed.csv", total.replace("catch", "index"));
        stocks.file("late.csv", "year,2\n2010,5\n2011,6\n2012,4\n2013,5\n");
        Files.copy(Path.of("../examples/thiof/captures.xlsx"), folder.resolve("book.xlsx"));
        Files.createDirectory(folder.resolve("set"));
        for (String file : List.of("cn.dat", "cw.dat", "mo.dat", "nm.dat", "survey.dat", "sw.dat")) {
            Files.copy(
                    Path.of("../examples/lowestoft", file),
                    folder.resolve("set").resolve(file));
        }
    }
}
