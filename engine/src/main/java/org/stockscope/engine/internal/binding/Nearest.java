package org.stockscope.engine.internal.binding;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stockscope.spi.Message;

/** Finds what a misspelt word was meant to be. */
public final class Nearest {
    private Nearest() {}

    /** A sentence that offers the nearest known word, or lists them all if none is near. */
    public static Message suggestion(String word, Collection<String> known) {
        return guess(word, known)
                .orElseGet(() -> known.isEmpty()
                        ? Message.of("error-remove-word", "Remove it.")
                        : Message.of("error-choose-known-word", "Choose from: {words,all}.")
                                .with("words", List.copyOf(known)));
    }

    /** A sentence that offers the nearest known word, if any is near. */
    static Optional<Message> guess(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(each -> distance(typed, each) <= Math.max(1, (each.length() + 1) / 3)
                        || (typed.length() > 3 && each.contains(typed)))
                .min(Comparator.comparingInt(each -> distance(typed, each)))
                .map(each -> Message.of("error-did-you-mean", "Did you mean '{word}'?")
                        .with("word", each));
    }

    /** The edits that turn one word into the other, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
