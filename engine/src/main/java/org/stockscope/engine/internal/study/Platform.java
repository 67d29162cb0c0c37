package org.stockscope.engine.internal.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.results.Version;
import org.stockscope.spi.Message;

/**
 * What a case's numbers depend on beside its experiment. Shards, a resumed study and Spark may each bring together several.
 *
 * @param arithmetic a checksum of {@link Math}'s functions, whose last bit Java leaves to the machine; empty if it is not known
 */
record Platform(String version, String arithmetic) {
    /** Its journals do not say where a case ran. */
    static final Platform FIRST_RELEASE = new Platform("0.1.0", "");

    static final Platform HERE = new Platform(Version.current(), checksumOfMath());

    static Stream<Message> warningsAbout(Collection<Platform> all) {
        List<String> versions =
                all.stream().map(Platform::version).distinct().sorted().toList();
        int kinds = (int) all.stream()
                .map(Platform::arithmetic)
                .filter(known -> !known.isEmpty())
                .distinct()
                .count();
        return Stream.concat(
                Stream.of(Message.of(
                                        "cases-of-several-versions",
                                        "The cases were run by stockscope {versions,and}, whose results may differ. For results of one version, run the whole study again.")
                                .with("versions", versions))
                        .filter(warning -> versions.size() > 1),
                Stream.of(Message.of(
                                        "cases-of-several-machines",
                                        "The cases ran on {kinds,whole} kinds of machine, which round exp and log differently. Each case is valid, but one machine would not give the same last digits.")
                                .with("kinds", kinds))
                        .filter(warning -> kinds > 1));
    }

    private static String checksumOfMath() {
        Stream<DoubleUnaryOperator> functions =
                Stream.of(Math::exp, Math::log, x -> Math.pow(x, 1.7), Math::sin, Math::cos, Math::tanh);
        return Integer.toHexString(Arrays.hashCode(functions
                .flatMapToDouble(
                        function -> IntStream.rangeClosed(1, 1000).mapToDouble(i -> function.applyAsDouble(i / 97.0)))
                .toArray()));
    }
}
