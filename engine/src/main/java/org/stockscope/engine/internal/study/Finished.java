package org.stockscope.engine.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.management.ManagedYear;
import org.stockscope.observer.Status;

/**
 * A case that has run, as its line of the journal holds it.
 *
 * @param seed NaN for real data
 */
record Finished(int number, double seed, List<Row> rows, Platform platform) {
    private static final int CELLS_IN_ROW = 6;
    private static final int NUMBERS_IN_YEAR = 5;

    /**
     * One observer's part.
     *
     * @param reason its first warning, which tells why a status is not ok
     * @param translated the same in the study's language
     * @param figures those of the study's columns
     * @param own the observer's further figures, by name. In the journal they follow the others, each as name=value
     * @param path the managed years, of the first few replicates
     */
    record Row(
            String observer,
            Status status,
            String reason,
            String translated,
            double seconds,
            List<Double> figures,
            Map<String, Double> own,
            List<ManagedYear> path) {

        double score(String name) {
            return figures.get(Heading.SCORES.indexOf(name));
        }
    }

    String line() {
        // The last three cells are too few for a row, so the first release passes them over.
        String translations = rows.stream().allMatch(row -> row.translated().equals(row.reason()))
                ? ""
                : JournalLine.of(rows.stream().map(Row::translated));
        return JournalLine.of(
                Stream.concat(cells(), Stream.of(platform.version(), platform.arithmetic(), translations)));
    }

    private Stream<String> cells() {
        return Stream.concat(
                Stream.of(Integer.toString(number), Double.toString(seed)),
                rows.stream()
                        .flatMap(row -> Stream.of(
                                row.observer(),
                                row.status().name(),
                                row.reason(),
                                Float.toString((float) row.seconds()),
                                joined(row.figures().stream())
                                        + row.own().entrySet().stream()
                                                .map(figure -> " " + URLEncoder.encode(figure.getKey(), UTF_8) + "="
                                                        + figure.getValue())
                                                .collect(Collectors.joining()),
                                joined(row.path().stream()
                                        .flatMap(year -> Stream.of(
                                                year.time(),
                                                year.size(),
                                                year.fishing(),
                                                year.advice(),
                                                year.caught()))))));
    }

    static Finished of(List<String> cells) {
        List<String> last = cells.subList(cells.size() - (cells.size() - 2) % CELLS_IN_ROW, cells.size());
        Optional<List<String>> translations = last.isEmpty() ? Optional.empty() : JournalLine.cellsOf(last.get(2));
        return new Finished(
                Integer.parseInt(cells.get(0)),
                Double.parseDouble(cells.get(1)),
                IntStream.range(0, (cells.size() - 2) / CELLS_IN_ROW)
                        .mapToObj(i -> rowOf(
                                cells.subList(2 + i * CELLS_IN_ROW, cells.size()), translations.map(all -> all.get(i))))
                        .toList(),
                last.isEmpty() ? Platform.FIRST_RELEASE : new Platform(last.get(0), last.get(1)));
    }

    private static Row rowOf(List<String> row, Optional<String> translated) {
        return new Row(
                row.get(0),
                Status.valueOf(row.get(1)),
                row.get(2),
                translated.orElse(row.get(2)),
                Double.parseDouble(row.get(3)),
                numbersIn(row.get(4).replaceFirst(" [^ ]*=.*", "")),
                namedIn(row.get(4)),
                pathOf(numbersIn(row.get(5))));
    }

    private static List<ManagedYear> pathOf(List<Double> all) {
        return IntStream.range(0, all.size() / NUMBERS_IN_YEAR)
                .mapToObj(k -> all.subList(k * NUMBERS_IN_YEAR, all.size()))
                .map(year -> new ManagedYear(year.get(0), year.get(1), year.get(2), year.get(3), year.get(4)))
                .toList();
    }

    private static Map<String, Double> namedIn(String cell) {
        Map<String, Double> named = new LinkedHashMap<>();
        Arrays.stream(cell.split(" ", -1))
                .map(word -> word.split("=", -1))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> named.put(URLDecoder.decode(sides[0], UTF_8), Double.valueOf(sides[1])));
        return named;
    }

    private static String joined(Stream<Double> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static List<Double> numbersIn(String cell) {
        return cell.isEmpty()
                ? List.of()
                : Arrays.stream(cell.split(" ", -1)).map(Double::valueOf).toList();
    }
}
