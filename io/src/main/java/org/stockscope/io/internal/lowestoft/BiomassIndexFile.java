package org.stockscope.io.internal.lowestoft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Reads ICA's layout: the numbers of indices and of rows and the column of the VPA, then headings, then a row for each year. */
final class BiomassIndexFile {
    private static final Pattern HEADING = Pattern.compile("'[^']*'|\"[^\"]*\"|[^\\s'\"]+");

    /** Between tabs, a heading without quotes may have spaces. */
    private static final Pattern BETWEEN_TABS = Pattern.compile("[^\\t]+");

    private final LowestoftFile file;
    private final List<Message> warnings = new ArrayList<>();
    private final List<TextLine> body;
    private final List<String> headings;

    /** They carry their years, so the count of rows, which is often stale, is not needed. */
    private final TreeMap<Integer, TextLine> rows = new TreeMap<>();

    BiomassIndexFile(LowestoftFile file) {
        this.file = file;
        body = file.body(warnings::add);
        String line = body.get(1).text().replaceFirst("(^|\\s)#[^'\"]*$", "");
        headings = (line.matches("(?i)year\\t[^\\t'\"]+\\t[^'\"]+") ? BETWEEN_TABS : HEADING)
                .matcher(line)
                .results()
                .map(heading -> heading.group().replaceAll("^['\"]|['\"]$", "").strip())
                .filter(heading -> !heading.equals(","))
                .toList();
        for (TextLine row : body.stream().skip(2).takeWhile(TextLine::isRow).toList()) {
            if (row.integers().isEmpty() || rows.put(row.integers().get(0), row) != null) {
                throw row.place()
                        .fault(Message.of(
                                "error-index-row-needs-year",
                                "each row must start with a year of its own: correct this one"));
            }
        }
        if (rows.isEmpty() || headings.size() < 3) {
            throw body.get(1)
                    .place()
                    .fault(Message.of(
                            "error-index-file-headings",
                            "expected 'YEAR' 'VPA' and the name of each index here, then a row for each year"));
        }
    }

    List<LowestoftSurvey> indices() {
        int vpa = columnOfVpa();
        return LowestoftSurvey.numbered(IntStream.range(1, headings.size())
                .filter(column -> column != vpa)
                .mapToObj(this::index)
                .toList());
    }

    /** The column that is headed so, else the one that the line above gives. */
    private int columnOfVpa() {
        int stated = body.get(0).integers().stream().skip(2).findFirst().orElse(0) - 1;
        return IntStream.range(1, headings.size())
                .filter(column -> headings.get(column).equalsIgnoreCase("VPA"))
                .findFirst()
                .orElse(stated >= 1 && stated < headings.size() ? stated : 1);
    }

    private LowestoftSurvey index(int column) {
        int first = rows.firstKey();
        double[] cells = IntStream.rangeClosed(first, rows.lastKey())
                .mapToDouble(year -> Optional.ofNullable(rows.get(year))
                        .map(row -> row.values(
                                        headings.size(),
                                        () -> Message.of("error-one-under-each-heading", "one under each heading"))[
                                column])
                        .filter(value -> value >= 0)
                        .orElse(Double.NaN))
                .toArray();
        return new LowestoftSurvey(
                headings.get(column),
                OptionalDouble.empty(),
                new Table(
                        new Table.Origin(
                                file.file().path().toString(),
                                file.title(),
                                cell -> rows.getOrDefault(first + cell, body.get(1))
                                        .place(),
                                List.copyOf(warnings)),
                        List.of(LowestoftSurvey.INDEX),
                        first,
                        cells));
    }
}
