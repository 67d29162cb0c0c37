package org.stockscope.io.internal.sam;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;

/**
 * A configuration that fits its data and asks for nothing that is not supported.
 *
 * @param processNoise the noise of N at each age, of which the youngest is recruitment's
 * @param unused the settings that have no effect in SAM either, in words
 */
public record SamConfiguration(
        AgeRange ages,
        Optional<AgeRange> fbar,
        List<SamSeries> series,
        Coupling processNoise,
        SamRecruitment recruitment,
        List<Cell> scaledCatches,
        List<Cell> extraNoise,
        List<Message> unused) {

    /** An observation that a factor applies to. Cells with the same entry share it. */
    public record Cell(String series, int year, int age, int entry) {}

    /** Whether a file has a line that opens one of SAM's keys. */
    public static boolean isOne(Path file) {
        return InputFile.isSmall(file)
                && InputFile.read(file)
                        .head()
                        .lines()
                        .flatMap(line -> SamFile.wordsOf(line).stream().limit(1))
                        .anyMatch(word -> word.startsWith("$") && KnownKeys.isKnown(word.substring(1)));
    }

    /** Reads a file, or refuses it with all its faults. The set must have a catch in numbers. */
    public static SamConfiguration read(Path file, LowestoftSet set) {
        return new ConfigurationReader(InputFile.read(file), set).read();
    }

    public boolean hasPlusGroup() {
        return series.get(0).plusGroup();
    }

    public List<SamSeries> catches() {
        return series.stream().filter(each -> each.fleet().isCatch()).toList();
    }

    public List<SamSeries> surveys() {
        return series.stream().filter(each -> !each.fleet().isCatch()).toList();
    }
}
