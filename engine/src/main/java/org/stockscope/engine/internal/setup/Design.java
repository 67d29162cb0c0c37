package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.stream.IntStream;

/** A study's cases: each combination of the swept values, with the last key changing fastest, so many times. */
public record Design(List<Axis> axes, int replicates) {

    /** A swept key, with its values as results show them. */
    public record Axis(String key, List<String> labels) {}

    public int combinations() {
        return axes.stream().mapToInt(axis -> axis.labels().size()).reduce(1, Math::multiplyExact);
    }

    public int cases() {
        return combinations() * replicates;
    }

    /** The index of each key's value. */
    int[] choices(int combination) {
        int[] choices = new int[axes.size()];
        int left = combination;
        for (int i = choices.length - 1; i >= 0; i--) {
            choices[i] = left % axes.get(i).labels().size();
            left /= axes.get(i).labels().size();
        }
        return choices;
    }

    /** Each swept key with its value in a case, as {@code --set} takes it. */
    public List<String> settingsOf(int number) {
        List<String> labels = labels(number / replicates);
        return IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).key() + "=" + labels.get(i))
                .toList();
    }

    public List<String> labels(int combination) {
        int[] choices = choices(combination);
        return IntStream.range(0, choices.length)
                .mapToObj(i -> axes.get(i).labels().get(choices[i]))
                .toList();
    }
}
