package org.stockscope.io.internal.sam;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stockscope.io.internal.lowestoft.LowestoftFleet;
import org.stockscope.io.internal.sam.SamConfiguration.Cell;
import org.stockscope.spi.Message;

/** Reads the factors that apply to single observations: on the catch, and on the noise. */
record CellReader(SamFile file, Matrices matrices, List<SamSeries> series, Objections objections) {
    private static final String COUNT = "noScaledYears";
    private static final String YEARS = "keyScaledYears";
    private static final String FACTORS = "keyParScaledYA";
    private static final String EXTRA = "keyXtraSd";

    List<Cell> scaledCatches() {
        int count = file.single(COUNT).orElse(0);
        List<SamKey.Value> years = file.values(YEARS);
        Optional<SamKey> factors = file.key(FACTORS);
        if (count == 0) {
            if (years.stream().anyMatch(year -> !year.isNone())) {
                objections.idle(Message.of(
                        "init-sam-no-scaled-years", "keyScaledYears and keyParScaledYA, since noScaledYears is 0"));
            }
            return List.of();
        }
        int rows = factors.map(key -> key.rows().size()).orElse(0);
        if (years.size() != count || rows != count) {
            objections.refuse(
                    file.placeOf(COUNT),
                    Message.of(
                                    "error-sam-scaled-years-differ",
                                    "noScaledYears is {count,whole}, but keyScaledYears has {years,count,year} and keyParScaledYA {rows,count,row}: make the three agree")
                            .with("count", count)
                            .with("years", years.size())
                            .with("rows", rows));
            return List.of();
        }
        return matrices.hasColumns(factors.orElseThrow(), false) ? scaled(years, factors.get()) : List.of();
    }

    private List<Cell> scaled(List<SamKey.Value> years, SamKey factors) {
        List<Cell> cells = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < years.size(); i++) {
            Coupling row = matrices.byAge(factors, factors.rows().get(i));
            for (int year : file.whole(YEARS, years.get(i)).stream().toArray()) {
                if (!seen.add(year)) {
                    objections.refuse(
                            years.get(i).place(),
                            Message.of(
                                            "error-sam-scaled-year-twice",
                                            "keyScaledYears has {year,whole} twice: keep one, with its row")
                                    .with("year", year));
                }
                Coupling used = row.informedBy(
                        age -> series.stream().anyMatch(each -> each.fleet().isCatch() && isFitted(each, year, age)));
                if (!used.equals(row)) {
                    objections.idle(Message.of(
                                    "init-sam-scaled-without-catch",
                                    "keyParScaledYA where no catch is fitted in {year,whole}")
                            .with("year", year));
                }
                used.entries().forEach((age, entry) -> cells.add(new Cell(LowestoftFleet.ONLY, year, age, entry)));
            }
        }
        return cells;
    }

    List<Cell> extraNoise(List<SamFleet> fleets) {
        List<Cell> cells = new ArrayList<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (List<SamKey.Value> row : file.key(EXTRA).map(SamKey::rows).orElse(List.of())) {
            List<Integer> numbers = row.stream()
                    .flatMap(value -> file.whole(EXTRA, value).stream().boxed())
                    .toList();
            if (numbers.size() != 4 || numbers.get(0) < 1 || numbers.get(0) > fleets.size()) {
                objections.refuse(
                        row.get(0).place(),
                        Message.of(
                                        "error-sam-extra-sd-row",
                                        "a row of keyXtraSd is a fleet from 1 to {fleets,whole}, a year, an age and an entry: correct it, or remove it")
                                .with("fleets", fleets.size()));
            } else if (!seen.add(numbers.subList(0, 3))) {
                objections.refuse(
                        row.get(0).place(),
                        Message.of(
                                "error-sam-extra-sd-twice", "keyXtraSd names this observation twice: remove one row"));
            } else {
                Cell cell =
                        new Cell(fleets.get(numbers.get(0) - 1).name(), numbers.get(1), numbers.get(2), numbers.get(3));
                if (hasEffect(cell)) {
                    cells.add(cell);
                } else {
                    objections.idle(Message.of(
                                    "init-sam-extra-sd-idle",
                                    "keyXtraSd on line {line,whole}, which gives no observation by age a factor")
                            .with("line", row.get(0).place().line()));
                }
            }
        }
        return cells;
    }

    private boolean hasEffect(Cell cell) {
        return cell.entry() >= 0
                && series.stream()
                        .anyMatch(each -> each.name().equals(cell.series()) && isFitted(each, cell.year(), cell.age()));
    }

    private static boolean isFitted(SamSeries series, int year, int age) {
        return series.fittedAges().contains(age) && series.fleet().observes(year, age);
    }
}
