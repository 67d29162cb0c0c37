package org.stockscope.engine.internal.setup;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Dynamics;
import org.stockscope.model.Fleets;
import org.stockscope.model.Model;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/**
 * A model that knows one catchability, fished by several fleets. It was built with Σ catchability × effort in the place of that key.
 *
 * @param efforts the variables in that sum
 * @param shares each fleet's part of it, by class
 */
record FleetModel(Model model, Map<String, Expr> efforts, Map<String, List<Expr>> shares) implements Model, Fleets {

    @Override
    public List<Expr> caught(String fleet, List<Expr> stock) {
        return Expr.products(
                Dynamics.of(model).caught(stock, Expr.ONE).orElseThrow(), requireNonNull(shares.get(fleet)));
    }

    @Override
    public List<String> classes() {
        return model.classes();
    }

    @Override
    public List<Capability> capabilities() {
        return Stream.concat(model.capabilities().stream(), Stream.of(this)).toList();
    }

    @Override
    public int stepsPerYear() {
        return model.stepsPerYear();
    }

    @Override
    public Optional<String> remedyFor(Class<? extends Capability> lacking) {
        return model.remedyFor(lacking);
    }

    @Override
    public Optional<Message> remedyMessageFor(Class<? extends Capability> lacking) {
        return model.remedyMessageFor(lacking);
    }

    @Override
    public List<String> keysOnlyFor(Input input) {
        return model.keysOnlyFor(input);
    }
}
