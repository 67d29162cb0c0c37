package org.stockscope.spi;

import java.util.List;

/** Reads the keys of several observers that have a number for each class. */
public final class ClassKeys {
    private ClassKeys() {}

    /** Refuses a table or a value to estimate. */
    public static double[] numbers(PerClass values, String key) {
        return values.constants()
                .orElseThrow(() -> BadInputException.about(
                        key,
                        Message.of("error-key-not-plain-numbers", "{key} must be a list of numbers")
                                .with("key", key)));
    }

    /** Refuses a list that is longer or shorter than the classes. */
    public static double[] oneEach(List<Double> values, String key, int classes) {
        if (values.size() != classes) {
            throw BadInputException.about(
                    key,
                    Message.of(
                                    "error-key-not-one-for-each-class",
                                    "{key} has {values,count,value}: give one for each of the {classes,count,class}")
                            .with("key", key)
                            .with("values", values.size())
                            .with("classes", classes));
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
