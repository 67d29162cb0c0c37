package org.stockscope.io.internal.sam;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.spi.Labels;

/** The data of what SAM calls a fleet: a catch or a survey, under the name that an experiment gives it. */
public record SamFleet(String name, Kind kind, Table table) {
    /** What a fleet observes. */
    public enum Kind {
        CATCH,
        SURVEY,
        /** A survey without ages. */
        INDEX
    }

    /** In the order of a configuration's rows: the catches, then the surveys. */
    static List<SamFleet> of(LowestoftSet set) {
        return Stream.concat(
                        set.catches().stream().map(fleet -> new SamFleet(fleet.name(), Kind.CATCH, fleet.numbers())),
                        set.surveys().stream()
                                .map(survey -> new SamFleet(
                                        survey.name(), survey.hasAges() ? Kind.SURVEY : Kind.INDEX, survey.table())))
                .toList();
    }

    public boolean isCatch() {
        return kind == Kind.CATCH;
    }

    /** The ages of its table; none for an index. */
    public List<Integer> ages() {
        return table.columns().stream()
                .flatMap(label -> Labels.ageOf(label).stream().boxed())
                .toList();
    }

    /** Whether an age has a value above 0 in some year. An index stands for every age. */
    public boolean observes(int age) {
        int column = kind == Kind.INDEX ? 0 : table.columnOf(Integer.toString(age));
        return column >= 0 && IntStream.range(0, table.rows()).anyMatch(row -> table.get(row, column) > 0);
    }

    boolean observes(int year, int age) {
        return table.at(year, Integer.toString(age)) > 0;
    }
}
