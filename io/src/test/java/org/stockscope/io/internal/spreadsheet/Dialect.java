package org.stockscope.io.internal.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;

/** One seeded way of saving a table, and a random table to save in it. */
final class Dialect {
    final int firstYear;
    final List<String> labels;
    final double[][] values;
    private final Random random;

    Dialect(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        firstYear = 1900 + random.nextInt(100);
        int firstAge = random.nextInt(3);
        int ages = 2 + random.nextInt(8);
        labels = IntStream.range(0, ages)
                .mapToObj(i -> (firstAge + i) + (i == ages - 1 && seed % 2 == 0 ? "+" : ""))
                .toList();
        values = new double[3 + random.nextInt(25)][ages];
        // Many values look like years, to tempt the reader.
        for (double[] row : values) {
            Arrays.setAll(
                    row,
                    i -> random.nextInt(12) == 0
                            ? Double.NaN
                            : random.nextInt(4) == 0
                                    ? 1900 + random.nextInt(200)
                                    : Math.rint(Math.pow(10, 9 * random.nextDouble())) / 1000);
        }
        values[0][0] = 12345.5;
    }

    byte[] text() {
        boolean comma = random.nextBoolean();
        String separator = pick(",", ";", "\t", ", ");
        String thousands = pick("", "", " ", "\u00A0", "\u202F", "'", comma ? "." : ",");
        String missing = pick("", "NA", "n/a");
        boolean quoteAll = random.nextInt(5) == 0;
        List<List<String>> rows =
                rows(value -> Double.isNaN(value) ? missing : written(value, comma ? "," : ".", thousands));
        String end = pick("\n", "\r\n", "\r");
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator.strip().isEmpty() ? "\t" : separator.strip())
                                ? '"' + cell + '"'
                                : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(end, "", pick("", end, end + end)));
        String encoding = pick(
                "UTF-8",
                "BOM",
                "UTF-16",
                "UTF-16LE",
                "x-UTF-16LE-BOM",
                thousands.equals("\u202F") ? "UTF-8" : "windows-1252");
        return encoding.equals("BOM")
                ? ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)
                : text.getBytes(Charset.forName(encoding));
    }

    byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            if (random.nextBoolean()) {
                book.newWorksheet("Lisez-moi").value(0, 0, "Les données sont provisoires");
            }
            Worksheet sheet = book.newWorksheet("Données");
            int top = random.nextInt(3);
            int left = random.nextInt(3);
            List<List<String>> rows = rows(value ->
                    Double.isNaN(value) ? "" : BigDecimal.valueOf(value).toPlainString());
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    if (cell.matches("[\\d.]+") && random.nextInt(10) > 0) {
                        sheet.value(top + r, left + c, Double.valueOf(cell));
                    } else if (!cell.isEmpty()) {
                        sheet.value(top + r, left + c, cell);
                    }
                }
            }
        }
        return out.toByteArray();
    }

    private List<List<String>> rows(DoubleFunction<String> number) {
        String year = pick("year", "Year", "Année", "ANO", "Jahr", "Rocznik");
        String prefix = pick("", "", "Age ", "a", "X", "Âge ", "age_");
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
        int layout = random.nextInt(4);
        if (layout != 2 && random.nextInt(3) == 0) {
            Collections.shuffle(order, random);
        }
        List<List<String>> rows = new ArrayList<>();
        if (layout == 3) {
            rows.add(List.of(year, pick("age", "Âge", "EDAD"), pick("value", "nombre")));
            order.forEach(y -> IntStream.range(0, labels.size())
                    .forEach(i -> rows.add(List.of("" + (firstYear + y), labels.get(i), number.apply(values[y][i])))));
        } else {
            boolean total = random.nextInt(3) == 0;
            rows.add(row(
                    layout == 2 ? pick("age", "", "Âge") : year,
                    labels.stream().map(label -> prefix + label),
                    total ? "Total" : ""));
            order.forEach(y ->
                    rows.add(row("" + (firstYear + y), Arrays.stream(values[y]).mapToObj(number), total ? "7" : "")));
            if (random.nextInt(3) == 0) {
                rows.add(row(pick("Total", "TOTAL", "Somme"), labels.stream().map(label -> "99"), total ? "7" : ""));
            }
        }
        List<List<String>> body = new ArrayList<>(
                layout == 2
                        ? IntStream.range(0, rows.get(0).size())
                                .mapToObj(c ->
                                        rows.stream().map(row -> row.get(c)).toList())
                                .toList()
                        : rows);
        if (layout == 1) {
            IntStream.range(0, body.size())
                    .forEach(r -> body.set(r, row(r == 0 ? "" : "" + r, body.get(r).stream(), "")));
        }
        if (random.nextBoolean()) {
            body.add(1 + random.nextInt(body.size()), Collections.nCopies(random.nextInt(4), ""));
        }
        if (random.nextBoolean()) {
            body.addAll(
                    0,
                    List.of(
                            List.of("Captures par âge, 1990-2020 (milliers)"),
                            List.of("Exported", "2024-03-01"),
                            List.of()));
        }
        if (random.nextBoolean()) {
            body.addAll(List.of(List.of(), List.of("Source: CRODT", "2021"), List.of("* provisoire")));
        }
        return body;
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last).filter(cell -> !cell.isEmpty()))
                .flatMap(cells -> cells)
                .toList();
    }

    private static String written(double value, String decimal, String thousands) {
        String[] parts =
                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString().split("\\.", -1);
        return parts[0].replaceAll("\\B(?=(\\d{3})+$)", thousands) + (parts.length > 1 ? decimal + parts[1] : "");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
