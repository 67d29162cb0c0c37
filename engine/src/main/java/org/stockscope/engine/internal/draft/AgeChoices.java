package org.stockscope.engine.internal.draft;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** What a catch at age suggests for the keys that only an assessor can settle. */
record AgeChoices(Table caught, int first, int last, int oldest) {
    /** An old age with no catch in more of the years than this says little alone. */
    private static final double MOST_EMPTY = 0.15;

    /** Nothing if the classes are not ages. */
    static Optional<AgeChoices> of(Table caught) {
        int[] ages = caught.columns().stream()
                .flatMapToInt(label -> Labels.ageOf(label).stream())
                .sorted()
                .toArray();
        if (ages.length < caught.columns().size()) {
            return Optional.empty();
        }
        int last = ages[ages.length - 1];
        while (last > ages[0] + 2 && shareEmpty(caught, last) > MOST_EMPTY) {
            last--;
        }
        return Optional.of(new AgeChoices(caught, ages[0], last, ages[ages.length - 1]));
    }

    void write(Draft draft) {
        writeAges(draft, first);
        writeFbar(draft);
    }

    /** The youngest age may be one that only a survey sees. */
    void writeAges(Draft draft, int youngest) {
        String ages = "  ages: [" + youngest + ", " + last + "]";
        if (youngest < first) {
            draft.comment(Message.of(
                            "init-ages-below-catch",
                            "A survey and the biology start at age {youngest,whole}. Below age {first,whole}, F is 0.")
                    .with("youngest", youngest)
                    .with("first", first));
        }
        if (last < oldest) {
            draft.guess(
                    ages,
                    Message.of(
                                    "init-ages-folded",
                                    "ages up to {oldest,whole} fold into a plus group at {last,whole}, since they often have no catch")
                            .with("oldest", oldest)
                            .with("last", last));
        } else if (caught.columns().contains(last + "+")) {
            draft.line(
                    ages, Message.of("init-ages-with-plus-group", "the ages of the catch; the last is a plus group"));
        } else {
            draft.guess(
                    ages,
                    Message.of(
                            "init-ages-perhaps-plus-group",
                            "the ages of the catch, with the last as a plus group; if it is none, add plus_group: false"));
        }
    }

    void writeFbar(Draft draft) {
        int from = ageAt(0.4);
        draft.guess(
                "  fbar: [" + from + ", " + Math.min(Math.max(from, last - 1), Math.max(from + 2, ageAt(0.9))) + "]",
                Message.of("init-fbar", "the ages over which F is averaged: here those that give most of the catch"));
    }

    /** The keys that keep a survey within the years of the catch, and one more. */
    String yearsOf(Table survey) {
        double from = caught.year(0);
        double to = caught.span().last() + 1;
        double start = Math.floor(survey.year(0));
        double end = Math.floor(survey.span().last());
        return end < from || start > to
                ? ", use: false"
                : start < from || end > to
                        ? ", years: [" + Words.time(Math.max(from, start)) + ", " + Words.time(Math.min(to, end)) + "]"
                        : "";
    }

    /** The age up to which a share of the catch is taken, each fish counting by its age, for want of its weight. */
    private int ageAt(double share) {
        double[] amounts = IntStream.rangeClosed(first, last)
                .mapToDouble(age -> (age + 0.5)
                        * column(caught, age).filter(fish -> fish > 0).sum())
                .toArray();
        Arrays.parallelPrefix(amounts, Double::sum);
        return first
                + (int) Arrays.stream(amounts)
                        .filter(sum -> sum < share * amounts[amounts.length - 1])
                        .count();
    }

    private static double shareEmpty(Table caught, int age) {
        return (double) column(caught, age).filter(fish -> !(fish > 0)).count() / caught.rows()
                - (double) IntStream.range(0, caught.rows())
                                .filter(caught::isEmpty)
                                .count()
                        / caught.rows();
    }

    private static DoubleStream column(Table caught, int age) {
        int column = caught.columnOf(Integer.toString(age));
        return IntStream.range(0, caught.rows()).filter(row -> column >= 0).mapToDouble(row -> caught.get(row, column));
    }
}
