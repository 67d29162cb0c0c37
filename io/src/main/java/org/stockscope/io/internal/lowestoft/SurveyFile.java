package org.stockscope.io.internal.lowestoft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads a tuning file: 100 plus the number of surveys, then for each a name, years, period, ages and rows. */
final class SurveyFile {
    private static final int HEADER = 4;

    private final String source;
    private final List<Message> warnings = new ArrayList<>();
    private final List<TextLine> body;

    SurveyFile(LowestoftFile file) {
        source = file.file().path().toString();
        body = file.body(warnings::add);
    }

    List<LowestoftSurvey> blocks() {
        int stated = body.get(0).integers().stream()
                        .findFirst()
                        .orElseThrow(() -> body.get(0)
                                .place()
                                .fault(Message.of(
                                        "error-count-of-surveys",
                                        "expected 100 plus the number of surveys, with no comma")))
                - 100;
        List<Integer> starts = new ArrayList<>(List.of(1));
        for (int i = 1 + HEADER; i < body.size(); i++) {
            if (startsBlock(i)) {
                starts.add(i);
                i += HEADER - 1;
            }
        }
        if (starts.size() != stated) {
            warnings.add(Message.of(
                            "survey-count-differs",
                            "{file} starts with {header,whole}, which means that it has {stated,count,survey}, but has {found,whole}: the first {read,whole} are read.")
                    .with("file", Place.of(source))
                    .with("header", stated + 100)
                    .with("stated", stated)
                    .with("found", starts.size())
                    .with("read", Math.min(stated, starts.size()))
                    .at(body.get(0).place()));
        }
        starts.add(body.size());
        return LowestoftSurvey.numbered(IntStream.range(0, Math.min(stated, starts.size() - 1))
                .mapToObj(i -> block(body.subList(starts.get(i), starts.get(i + 1))))
                .toList());
    }

    /** A name may start with a digit, so a block is known by the lines after it. */
    private boolean startsBlock(int i) {
        if (i + 1 == body.size() || !body.get(i + 1).isRow()) {
            return false;
        }
        List<Integer> years = body.get(i + 1).integers();
        return !body.get(i).isRow()
                || (i + HEADER <= body.size()
                        && years.size() == 2
                        && years.get(0) > 1000
                        && body.get(i + 1).fields().size() == 2
                        && body.get(i + 2).fields().size() == 4
                        && body.get(i + 3).fields().size() == 2);
    }

    private LowestoftSurvey block(List<TextLine> lines) {
        String name = lines.get(0).text().replaceAll("\\s+", " ").replaceFirst("^\"(.*)\"$", "$1");
        if (lines.size() < HEADER) {
            throw lines.get(0)
                    .place()
                    .fault(
                            Message.of(
                                    "error-survey-header-short",
                                    "a survey needs its name, years, period and ages, on four lines: complete this one, or remove it"));
        }
        AgeRange years = lines.get(1).years();
        double[] period = lines.get(2)
                .values(
                        4,
                        () -> Message.of(
                                "error-values-of-survey-period",
                                "1 1, then the start and the end as fractions of the year"));
        if (!(period[2] >= 0 && period[2] <= period[3] && period[3] <= 1)) {
            throw lines.get(2)
                    .place()
                    .fault(
                            Message.of(
                                    "error-survey-period",
                                    "the survey's start and end must be fractions of the year, from 0 to 1 and in order: correct them"));
        }
        AgeRange ages = lines.get(3).ages();
        if (ages.size() > Limits.CLASSES || (ages.first() < 0 && ages.size() > 1)) {
            throw lines.get(3)
                    .place()
                    .fault(Message.of(
                                    "error-ages-of-survey-file",
                                    "there must be 1 to the limit of {limit,whole} ages, or -1 -1 for an index without ages: correct them")
                            .with("limit", Limits.CLASSES));
        }
        List<TextLine> found =
                lines.stream().skip(HEADER).takeWhile(TextLine::isRow).toList();
        double[] cells = found.stream()
                .limit(years.size())
                .flatMapToDouble(row -> {
                    double[] values = row.values(
                            1 + ages.size(),
                            () -> Message.of("error-values-of-survey-row", "the effort, then each age"));
                    return Arrays.stream(values)
                            .skip(1)
                            .map(value -> values[0] > 0 && value >= 0 ? value / values[0] : Double.NaN);
                })
                .toArray();
        TextLine.refuseLeadingYears(found, years.first(), 1 + ages.size());
        if (found.size() < years.size()) {
            throw lines.get(1)
                    .place()
                    .fault(Message.of(
                                    "error-survey-rows-lacking",
                                    "the survey '{survey}' gives {years,count,year}, but has {rows,count,row}: correct the years, or add the rows that are lacking")
                            .with("survey", name)
                            .with("years", years.size())
                            .with("rows", found.size()));
        }
        List<Message> own = new ArrayList<>(warnings);
        if (found.size() > years.size()) {
            own.add(Message.of(
                            "extra-survey-rows",
                            "{file}: the survey '{survey}' has {rows,whole} rows for {years,count,year}, so those after {last,whole} are left out.")
                    .with("last", years.last())
                    .with("file", Place.of(source))
                    .with("survey", name)
                    .with("rows", found.size())
                    .with("years", years.size())
                    .at(found.get(years.size()).place()));
        }
        List<String> labels = ages.first() < 0
                ? List.of(LowestoftSurvey.INDEX)
                : IntStream.rangeClosed(ages.first(), ages.last())
                        .mapToObj(Integer::toString)
                        .toList();
        double timing =
                BigDecimal.valueOf(period[2]).add(BigDecimal.valueOf(period[3])).doubleValue() / 2;
        return new LowestoftSurvey(
                name,
                OptionalDouble.of(timing),
                new Table(
                        new Table.Origin(
                                source + "#" + name,
                                name,
                                cell -> found.get(cell / labels.size()).place(),
                                own),
                        labels,
                        years.first(),
                        cells));
    }
}
