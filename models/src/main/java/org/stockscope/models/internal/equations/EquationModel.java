package org.stockscope.models.internal.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Fleets;
import org.stockscope.model.Flow;
import org.stockscope.model.Harvest;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Renewal;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.model.Totals;
import org.stockscope.models.internal.RemedyMessages;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;

/** Typed equations, parsed once, with the capabilities that their form allows. */
final class EquationModel implements RemedyMessages, Totals {

    private static final Set<String> OF_THE_CATCH = Set.of(CATCH, LANDINGS, DISCARDS, "effort");

    private final TypedEquations keys;
    private final List<Expr> stock;

    /** By fleet, or else the one under the name {@code effort}. */
    private final Map<String, Expr> efforts = new LinkedHashMap<>();

    private final List<Expr> rightHandSides;
    private final Expr recruits;
    private final List<Expr> shares;
    private final Map<String, List<Expr>> catches = new LinkedHashMap<>();
    private final List<Expr> caught;
    private final Map<String, Expr> totals = new LinkedHashMap<>();
    private final List<Capability> capabilities = new ArrayList<>();

    EquationModel(TypedEquations keys) {
        this.keys = keys;
        stock = keys.classes().stream().map(Expr::variable).toList();
        (keys.caught().isPresent() ? Set.of("effort") : keys.byFleet().keySet())
                .forEach(name -> efforts.put(name, Expr.variable(name)));
        Scope scope = new Scope(keys, stock, efforts);
        keys.let().orElse(Map.of()).values().forEach(scope::parse);
        rightHandSides =
                keys.rightHandSides().values().stream().map(scope::parse).toList();
        recruits = keys.recruits().map(scope::parse).orElse(Expr.ZERO);
        shares = keys.recruitsInto()
                .map(PerClass::values)
                .orElseGet(() -> IntStream.range(0, stock.size())
                        .mapToObj(i -> i == 0 ? Expr.ONE : Expr.ZERO)
                        .toList());
        keys.byFleet().forEach((fleet, formulas) -> catches.put(fleet, byClass(formulas, scope)));
        caught = Expr.sums(catches.values());
        keys.totals().orElse(Map.of()).forEach((name, formula) -> totals.put(name, total(name, formula, scope)));
        offer();
    }

    private List<Expr> byClass(ByName<Expression> formulas, Scope scope) {
        formulas.named().forEach((label, formula) -> {
            if (!classes().contains(label)) {
                throw formula.fault(Message.of(
                                "error-catch-of-no-class",
                                "this catch is given for '{label}', which is no class: choose from {classes,all}")
                        .with("label", label)
                        .with("classes", classes()));
            }
        });
        return formulas.all()
                .map(whole -> Linearity.byClass(scope.parse(whole), stock, efforts.values()))
                .orElseGet(() -> classes().stream()
                        .map(label -> formulas.get(label).map(scope::parse).orElse(Expr.ZERO))
                        .toList());
    }

    private Expr total(String name, Expression formula, Scope scope) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (!lower.equals(name) && List.of(SSB, BIOMASS).contains(lower)) {
            throw formula.fault(
                    Message.of("error-total-in-capitals", "advice knows this total only in small letters: write {name}")
                            .with("name", lower));
        }
        Expr total = scope.parse(formula);
        if (OF_THE_CATCH.contains(name) || efforts.values().stream().anyMatch(total::dependsOn)) {
            throw formula.fault(Message.of(
                            "error-total-not-of-stock",
                            "a total is a measure of the stock alone, and {name} is not: remove it. The catch is among the totals anyway")
                    .with("name", name));
        }
        return total;
    }

    private void offer() {
        capabilities.add(this);
        if (keys.catches().isPresent()) {
            capabilities.add(new ByFleet());
        }
        if (keys.rates().isPresent()) {
            capabilities.add(new Continuous());
            return;
        }
        Discrete steps = new Discrete();
        boolean linear = isLinear() && joinsFirstClass();
        // Without recruits, a model whose first class stays empty, or that has recruits_into, is not whole.
        if (keys.recruits().isPresent()
                || !(keys.recruitsInto().isPresent()
                        || (linear && rightHandSides.get(0).is(0)))) {
            capabilities.add(steps.stepUnder(steps));
        }
        if (linear) {
            capabilities.add(new Linear());
            renewal().ifPresent(capabilities::add);
        }
        // Survival already describes a first class that holds only each year's recruits.
        if (!(linear && rightHandSides.get(0).is(0) && stepsPerYear() == 1)) {
            capabilities.add(steps);
        }
    }

    private boolean isLinear() {
        return Linearity.holds(
                Stream.concat(rightHandSides.stream(), caught.stream()).toList(), stock, efforts.values());
    }

    private boolean joinsFirstClass() {
        return shares.stream().skip(1).allMatch(share -> share.is(0));
    }

    /** If the recruits depend on the stock only through one class, or through one linear formula under {@code let}. */
    private Optional<Renewal> renewal() {
        Expr probe = Expr.variable("x");
        Map<String, Expr> sums = new LinkedHashMap<>();
        IntStream.range(0, stock.size()).forEach(i -> sums.put(classes().get(i), stock.get(i)));
        keys.let()
                .orElse(Map.of())
                .forEach((name, formula) -> sums.put(name, new Scope(keys, stock, efforts).parse(formula)));
        return keys.recruits()
                .flatMap(formula -> sums.entrySet().stream()
                        .filter(sum -> efforts.values().stream().noneMatch(sum.getValue()::dependsOn)
                                && Linearity.holds(List.of(sum.getValue()), stock, efforts.values()))
                        .<Renewal>map(sum -> new Law(
                                sum.getValue(),
                                probe,
                                new Scope(keys, stock, efforts)
                                        .with(sum.getKey(), probe)
                                        .parse(formula)
                                        .times(shares.get(0)),
                                stock))
                        .filter(law -> Stream.concat(stock.stream(), efforts.values().stream())
                                .noneMatch(law.recruitsFrom(probe)::dependsOn))
                        .findFirst());
    }

    @Override
    public List<String> classes() {
        return keys.classes();
    }

    @Override
    public int stepsPerYear() {
        return keys.step().perYear();
    }

    @Override
    public List<Capability> capabilities() {
        return Collections.unmodifiableList(capabilities);
    }

    @Override
    public List<String> keysOnlyFor(Input input) {
        return input == Input.LAW && find(Renewal.class).isPresent() ? List.of("recruits") : List.of();
    }

    @Override
    public Optional<Message> remedyMessageFor(Class<? extends Capability> lacking) {
        if (lacking == Cohorts.class) {
            return Optional.of(Message.of(
                    "error-equations-give-fishing",
                    "it would estimate F, and equations give the fishing themselves: set fishing: known"));
        }
        if (lacking != Flow.class && lacking != Survival.class && lacking != Step.class) {
            return Optional.empty();
        }
        if (keys.rates().isPresent() || lacking == Flow.class) {
            return Optional.of(
                    lacking == Flow.class
                            ? Message.of(
                                    "error-needs-rates",
                                    "it needs continuous time: write the model under rates, or use smoother")
                            : Message.of(
                                    "error-needs-next", "it needs steps: write the model under next, or use smoother"));
        }
        return Optional.of(
                lacking == Step.class
                        ? Message.of("error-needs-recruits", "it needs the recruits: give the model recruits")
                        : !isLinear()
                                ? Message.of(
                                        "error-needs-linear-equations",
                                        "it needs next and the catch to be linear in the stock: move what is not into recruits, or use smoother")
                                : RECRUITS_INTO_FIRST_CLASS);
    }

    @Override
    public Map<String, Expr> of(List<Expr> fish, Optional<List<Expr>> fishing) {
        Map<String, Expr> named = new LinkedHashMap<>();
        totals.forEach((name, total) ->
                named.put(name, Expr.substitute(List.of(total), stock, fish).get(0)));
        return named;
    }

    @Override
    public Optional<PerClass> stockWeight() {
        return Optional.empty();
    }

    /** The equations in another stock and effort. The fleets' efforts stay as they are. */
    private List<Expr> at(List<Expr> equations, List<Expr> fish, Expr effort) {
        return keys.catches().isPresent()
                ? Expr.substitute(equations, stock, fish)
                : Expr.substitute(
                        equations,
                        Stream.concat(stock.stream(), efforts.values().stream()).toList(),
                        Stream.concat(fish.stream(), Stream.of(effort)).toList());
    }

    private final class Continuous implements Flow {
        @Override
        public List<Expr> rates(List<Expr> fish, Expr effort) {
            return at(rightHandSides, fish, effort);
        }

        @Override
        public List<Expr> catchRates(List<Expr> fish, Expr effort) {
            return at(caught, fish, effort);
        }
    }

    private final class Linear implements Survival {
        @Override
        public List<Expr> survivors(List<Expr> fish, Expr effort) {
            return at(rightHandSides, fish, effort);
        }

        @Override
        public List<Expr> caught(List<Expr> fish, Expr effort) {
            return at(caught, fish, effort);
        }
    }

    private final class Discrete implements Recruitment, Harvest {
        @Override
        public List<Expr> survivors(List<Expr> fish, Expr effort) {
            return at(rightHandSides, fish, effort);
        }

        @Override
        public Expr recruits(List<Expr> fish, Expr effort) {
            return at(List.of(recruits), fish, effort).get(0);
        }

        @Override
        public List<Expr> shares() {
            return shares;
        }

        @Override
        public List<Expr> caught(List<Expr> fish, Expr effort) {
            return at(caught, fish, effort);
        }
    }

    private final class ByFleet implements Fleets {
        @Override
        public Map<String, Expr> efforts() {
            return Collections.unmodifiableMap(efforts);
        }

        @Override
        public List<Expr> caught(String fleet, List<Expr> fish) {
            return Expr.substitute(catches.getOrDefault(fleet, List.of()), stock, fish);
        }
    }

    private record Law(Expr sum, Expr probe, Expr law, List<Expr> stock) implements Renewal {
        @Override
        public Expr newborns(List<Expr> fish) {
            return Expr.substitute(List.of(sum), stock, fish).get(0);
        }

        @Override
        public Expr recruitsFrom(Expr newborns) {
            return Expr.substitute(List.of(law), List.of(probe), List.of(newborns))
                    .get(0);
        }
    }
}
