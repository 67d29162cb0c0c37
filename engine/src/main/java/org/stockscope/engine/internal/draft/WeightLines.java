package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.spi.Message;

/** Offers the files named weights_SERIES.csv. Only the assessor's script knows whether they are attached, so the lines are comments. */
record WeightLines(Draft draft, AssessmentFolder folder) {
    private static final Pattern NAME = Pattern.compile("(?i)weights?[_-](.+)\\.(csv|tsv|txt|xlsx)");

    static boolean isOfWeights(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Returns the files that it offers. {@code variances} are the series whose weights SAM takes as variances. */
    List<Path> write(List<String> series, Set<String> variances) {
        Map<String, Path> relative = new LinkedHashMap<>();
        Map<String, Path> absolute = new LinkedHashMap<>();
        for (Path file : folder.files()) {
            seriesOf(file, series)
                    .ifPresent(name -> (variances.contains(name) ? absolute : relative).putIfAbsent(name, file));
        }
        if (!relative.isEmpty()) {
            draft.guess(Message.of(
                            "init-weights-left-off",
                            "the weights in {files,all} are left off, since only the assessor's script knows whether they are attached. If they are, remove the # from the lines of observation_weights")
                    .with("files", namesOf(relative)));
            draft.offer("observation_weights:");
            relative.forEach(
                    (name, file) -> draft.offer("  " + Draft.quoted(name) + ": " + draft.path(file, Optional.empty())));
        }
        if (!absolute.isEmpty()) {
            draft.guess(Message.of(
                            "init-variances-left-off",
                            "the weights in {files,all} are left off. With fixVarToWeight 1 they are variances: if the assessor's script attaches them, save their square roots, and give those under observation_sd")
                    .with("files", namesOf(absolute)));
            draft.offer("observation_sd:");
            absolute.forEach((name, file) -> draft.offer("  " + Draft.quoted(name) + ": "
                    + draft.path(file.resolveSibling("sd_" + FileNames.safe(name) + ".csv"), Optional.empty())));
        }
        relative.putAll(absolute);
        if (!relative.keySet().containsAll(variances) && absolute.isEmpty()) {
            draft.guess(
                    Message.of(
                            "init-variances-not-attached",
                            "no weights are attached, though fixVarToWeight is 1. If the assessor's script attaches variances, give their square roots under data.observation_sd"));
        }
        return List.copyOf(relative.values());
    }

    /** A file's name cannot hold every sign of a survey's, so only letters and digits need agree. */
    private static Optional<String> seriesOf(Path file, List<String> series) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            return Optional.empty();
        }
        List<String> alike = series.stream()
                .filter(each -> bare(each).equals(bare(name.group(1))))
                .toList();
        return alike.stream()
                .filter(each -> alike.size() == 1 || each.equals(name.group(1)))
                .findFirst();
    }

    private static String bare(String name) {
        return name.replaceAll("[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }

    private List<String> namesOf(Map<String, Path> files) {
        return files.values().stream().map(folder::nameOf).toList();
    }
}
