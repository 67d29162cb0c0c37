package org.stockscope.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs a contract's tests by hand, so that one test can hold many plugins against it. */
final class Contracts {
    private Contracts() {}

    static List<String> brokenBy(PluginContract contract) {
        return Arrays.stream(contract.getClass().getMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .flatMap(test -> {
                    try {
                        test.invoke(contract);
                        return Stream.empty();
                    } catch (ReflectiveOperationException failure) {
                        return Stream.of(test.getName() + ": " + failure.getCause());
                    }
                })
                .sorted()
                .toList();
    }

    static RecruitmentContract law(String keys) {
        return () -> keys;
    }

    static SolverContract solver(String keys) {
        return () -> keys;
    }

    static RuleContract rule(String keys) {
        return () -> keys;
    }

    static ObserverContract observer(String keys) {
        return () -> keys;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record OfModel(String keys, double... stock) implements ModelContract {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record OfModelBeside(String keys, String beside, double... stock) implements ModelContract {}

    record OfLawBeside(String keys, String beside) implements RecruitmentContract {}

    record OfObserver(String keys, String simulation) implements ObserverContract {}

    record OfAnalysis(String keys) implements AnalysisContract {}
}
