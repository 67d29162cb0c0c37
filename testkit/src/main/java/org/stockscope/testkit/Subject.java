package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.ExperimentBuilder;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.setup.LonePlugin;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.math.Expr;

/**
 * The plugin under test, found and built as an experiment would.
 *
 * @param beside the other keys of that experiment
 */
record Subject(Node keys, Node.Mapping beside) {
    private static final Registry INSTALLED =
            new Registry(Catalog.pluginsOf(Thread.currentThread().getContextClassLoader()));

    private static final String SHIFTING = "shifting_value";

    /** A time so long after a {@link #shifting} key has changed that no lag reaches back before that. */
    static final double LATER = 50;

    /** The plugin with a key that a covariate changes, and with that key's later value all along. */
    private record Shift(String key, Subject following, Subject later) {}

    static Subject of(PluginContract contract) {
        Node beside = YamlReader.value(contract.beside().isBlank() ? "{}" : contract.beside(), "beside()");
        return new Subject(YamlReader.value(contract.keys(), "keys()"), (Node.Mapping) beside);
    }

    /** An analysis is named by its key. */
    Spec spec() {
        return INSTALLED.named(
                keys instanceof Node.Scalar name
                        ? name.text()
                        : ((Node.Mapping) keys)
                                .text("type")
                                .orElse(((Node.Mapping) keys).entries().get(0).key()));
    }

    <T> T as(Class<T> kind) {
        return new LonePlugin(INSTALLED, beside).read(kind, keys);
    }

    /** An experiment with this as its model. */
    ExperimentBuilder experiment() {
        ExperimentBuilder experiment = Catalog.installed().experiment().set("model", YamlWriter.write(keys));
        beside.entries().forEach(entry -> experiment.set(entry.key(), YamlWriter.write(entry.value())));
        return experiment;
    }

    /** One for each key that is an equation, and is given as a number. */
    private Stream<Shift> shifts() {
        return spec().keys().stream()
                .filter(key -> key.holds(Expr.class) && !key.open())
                .flatMap(key -> Shapes.numberIn(
                                (keys instanceof Node.Mapping map ? map.get(key.name()) : Optional.<Node>empty())
                                        .orElseGet(() -> number(key.param().orElse())))
                        .stream()
                        .mapToObj(value -> shifting(key.name(), value)));
    }

    private Shift shifting(String key, double value) {
        double later = 0.9 * value;
        Node covariate = number(value + " + (" + later + " - " + value + ") * step(t - 0.5)");
        return new Shift(
                key,
                new Subject(TreeEdits.set(keys, key, number(SHIFTING)), (Node.Mapping)
                        TreeEdits.set(beside, "covariates." + SHIFTING, covariate)),
                new Subject(TreeEdits.set(keys, key, number(Double.toString(later))), beside));
    }

    /** A plugin may refuse a key that changes with time, but must not freeze it in silence. */
    void assertFollowsCovariates(Function<Subject, double[]> valuesLater) {
        for (Shift shift : shifts().toList()) {
            double[] following;
            double[] later;
            try {
                following = valuesLater.apply(shift.following());
                later = valuesLater.apply(shift.later());
            } catch (RuntimeException refusal) {
                continue;
            }
            assertThat(following)
                    .as("the equations after a covariate has changed the key %s", shift.key())
                    .containsExactly(
                            later,
                            within(1e-9 * Arrays.stream(later).map(Math::abs).sum()));
        }
    }

    private Node number(String text) {
        return new Node.Scalar(text, false, keys.place());
    }
}
