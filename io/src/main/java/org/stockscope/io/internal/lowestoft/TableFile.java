package org.stockscope.io.internal.lowestoft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads a table: sex and type, years, ages, a format code, then the rows. */
final class TableFile {
    private static final int FULL = 1;
    private static final int BY_AGE = 2;
    private static final int CONSTANT = 3;
    private static final int BY_YEAR = 5;

    private final LowestoftFile file;
    private final String source;
    private final List<Message> warnings = new ArrayList<>();
    private final List<TextLine> body;
    private final AgeRange years;
    private final AgeRange ages;
    private final int code;

    TableFile(LowestoftFile file) {
        this.file = file;
        source = file.file().path().toString();
        body = file.body(warnings::add);
        if (body.get(0).integers().size() < 2 || body.get(0).integers().get(0) != 1) {
            throw body.get(0)
                    .place()
                    .fault(
                            Message.of(
                                    "error-sex-and-type",
                                    "expected the sex 1, for both sexes together, and after a space the type: combine the sexes in one file"));
        }
        years = body.get(1).years();
        ages = body.get(2).ages();
        code = body.get(3).integers().stream().findFirst().orElse(0);
        if (!List.of(FULL, BY_AGE, CONSTANT, BY_YEAR).contains(code)) {
            throw body.get(3)
                    .place()
                    .fault(Message.of(
                                    "error-unknown-format-code",
                                    "the format code is {code}: use 1 (years by ages), 2 (one row of ages), 3 (one number) or 5 (one number a year)")
                            .with("code", body.get(3).text()));
        }
        if (ages.first() < 0 || ages.size() > Limits.CLASSES) {
            throw body.get(2)
                    .place()
                    .fault(Message.of(
                                    "error-ages-of-table-file",
                                    "there must be 1 to the limit of {limit,whole} ages, none below 0: correct them")
                            .with("limit", Limits.CLASSES));
        }
        Limits.check(source, years.size(), (long) years.size() * ages.size());
    }

    Table table() {
        boolean yearly = code == FULL || code == BY_YEAR;
        int width = code == FULL || code == BY_AGE ? ages.size() : 1;
        List<TextLine> rows = rows(yearly ? years.size() : 1, width);
        List<double[]> values = rows.stream()
                .map(row -> row.values(
                        width,
                        () -> width == 1
                                ? Message.of("error-values-by-format-code", "the format code is {code,whole}")
                                        .with("code", code)
                                : eachAge()))
                .toList();
        boolean total = file.role().filter(Role::isTotal).isPresent() && (code == BY_YEAR || ages.size() == 1);
        List<String> labels = total
                ? List.of("catch")
                : IntStream.rangeClosed(ages.first(), ages.last())
                        .mapToObj(Integer::toString)
                        .toList();
        double[] cells = IntStream.range(0, years.size() * labels.size())
                .mapToDouble(
                        cell -> values.get(yearly ? cell / labels.size() : 0)[width == 1 ? 0 : cell % labels.size()])
                .toArray();
        List<Place> places = rows.stream().map(TextLine::place).toList();
        IntFunction<Place> placeOfCell = cell -> places.get(yearly ? cell / labels.size() : 0);
        int[] negative =
                IntStream.range(0, cells.length).filter(cell -> cells[cell] < 0).toArray();
        if (negative.length > 0) {
            warnings.add(Message.of(
                            "negative-values",
                            "{file} has {values,count,negative value}, taken as missing: {cells,and}.")
                    .with("cells", named(negative, labels, total))
                    .with("file", Place.of(source))
                    .with("values", negative.length)
                    .at(placeOfCell.apply(negative[0])));
            Arrays.setAll(cells, cell -> cells[cell] < 0 ? Double.NaN : cells[cell]);
        }
        int last = labels.size() - 1;
        if (last > 0 && Double.isNaN(cells[last]) && !Double.isNaN(cells[last - 1])) {
            warnings.add(Message.of(
                            "oldest-age-lacking",
                            "{file} lacks age {oldest,whole} in its first years ({years}). If age {previous,whole} was the plus group then, end the model's ages there.")
                    .with("file", Place.of(source))
                    .with(
                            "years",
                            spans(IntStream.range(0, years.size())
                                    .takeWhile(row -> Double.isNaN(cells[row * labels.size() + last]))))
                    .with("oldest", ages.last())
                    .with("previous", ages.last() - 1)
                    .at(placeOfCell.apply(last)));
        }
        return new Table(
                new Table.Origin(source, file.title(), placeOfCell, List.copyOf(warnings)),
                labels,
                years.first(),
                cells);
    }

    /** Cells by their ages, each with its years. */
    private Stream<Message> named(int[] cells, List<String> labels, boolean total) {
        return Arrays.stream(cells)
                .map(cell -> cell % labels.size())
                .distinct()
                .sorted()
                .mapToObj(column -> (total
                                ? Message.of("cells-of-total", "the catch in {years}")
                                : Message.of("cells-of-age", "age {age} in {years}"))
                        .with("age", labels.get(column))
                        .with(
                                "years",
                                spans(Arrays.stream(cells)
                                        .filter(cell -> cell % labels.size() == column)
                                        .map(cell -> cell / labels.size()))));
    }

    /** The years of some rows, with those that follow each other as in 1990-1995. */
    private List<String> spans(IntStream some) {
        BitSet rows = some.collect(BitSet::new, BitSet::set, BitSet::or);
        return IntStream.iterate(
                        rows.nextSetBit(0), from -> from >= 0, from -> rows.nextSetBit(rows.nextClearBit(from)))
                .mapToObj(from -> (years.first() + from)
                        + (rows.get(from + 1) ? "-" + (years.first() + rows.nextClearBit(from) - 1) : ""))
                .toList();
    }

    private List<TextLine> rows(int needed, int width) {
        List<TextLine> after = body.subList(4, body.size());
        List<TextLine> found = after.stream().takeWhile(TextLine::isRow).toList();
        // A wrapped or short row explains a wrong count better than the count does.
        found.stream()
                .limit(needed)
                .forEach(row -> row.values(
                        width, () -> width == 1 ? Message.of("error-one-value-in-row", "one value") : eachAge()));
        if (found.size() < needed) {
            throw (found.size() < after.size() ? after.get(found.size()) : body.get(1))
                    .place()
                    .fault((found.size() < after.size()
                                    ? Message.of(
                                            "error-rows-lacking-before-text",
                                            "the header gives {years,count,year} ({first,whole} to {last,whole}), but there {rows,plural,is|are} {rows,count,row} before this text: correct the years, or add the rows that are lacking")
                                    : Message.of(
                                            "error-rows-lacking",
                                            "the header gives {years,count,year} ({first,whole} to {last,whole}), but there {rows,plural,is|are} {rows,count,row}: correct the years, or add the rows that are lacking"))
                            .with("years", years.size())
                            .with("first", years.first())
                            .with("last", years.last())
                            .with("rows", found.size()));
        }
        List<TextLine> rows = found.subList(0, needed);
        if (code == BY_AGE || code == CONSTANT) {
            Supplier<Message> expected = () -> Message.of("error-one-value-for-each-age", "one for each age");
            found.stream()
                    .filter(row -> !Arrays.equals(
                            row.values(width, expected), rows.get(0).values(width, expected)))
                    .findFirst()
                    .ifPresent(row -> {
                        throw row.place()
                                .fault(Message.of(
                                                "error-years-not-alike",
                                                "the format code {code,whole} says that all years are alike, but this row differs from the first: use code {other,whole}, or keep one row")
                                        .with("code", code)
                                        .with("other", code == BY_AGE ? FULL : BY_YEAR));
                    });
        } else if (found.size() > needed) {
            warnings.add(Message.of(
                            "extra-rows",
                            "{file} has {rows,whole} rows for {years,count,year}: the last {extra,count,row}, after that of {last,whole}, left out.")
                    .with("last", years.last())
                    .with("file", Place.of(source))
                    .with("rows", found.size())
                    .with("years", needed)
                    .with("extra", found.size() - needed)
                    .at(found.get(needed).place()));
        }
        TextLine.refuseLeadingYears(rows, years.first(), width);
        rows.stream()
                .filter(row -> width == 1
                        && row.fields().size() == ages.size()
                        && row.fields().stream().distinct().count() > 1
                        && file.role().filter(Role::isTotal).isEmpty())
                .findFirst()
                .ifPresent(row -> {
                    throw row.place()
                            .fault(Message.of(
                                            "error-ages-not-alike",
                                            "the format code {code,whole} says that all ages are alike, but this row has a value for each: use code {other,whole}, or keep one value")
                                    .with("code", code)
                                    .with("other", code == CONSTANT ? BY_AGE : FULL));
                });
        if (rows.stream().map(row -> row.fields().size()).distinct().count() > 1) {
            TextLine longer = rows.stream()
                    .max(Comparator.comparingInt(row -> row.fields().size()))
                    .orElseThrow();
            warnings.add(Message.of(
                            "extra-values",
                            "{place}: the row of {year,whole} has more values than others. Those beyond the first {width,whole} are left out.")
                    .with("year", years.first() + rows.indexOf(longer))
                    .with("width", width)
                    .at(longer.place()));
        }
        return rows;
    }

    private Message eachAge() {
        return Message.of("error-values-of-ages", "ages {first,whole} to {last,whole}")
                .with("first", ages.first())
                .with("last", ages.last());
    }
}
