package org.stockscope.app.internal;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Fleets;
import org.stockscope.model.Flow;
import org.stockscope.model.Model;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Place;

/** Writes a typed model as Java, with the capabilities that its formulas have. */
final class ModelSource {
    private static final String OF_STOCK = "(List<Expr> stock, Expr effort)";
    private static final String NEXT_LINE = "\n                ";

    /** A record's component cannot have the name of a method without arguments, nor that of a local variable here. */
    private static final Set<String> TAKEN = Stream.concat(
                    Stream.of(Object.class, Model.class, Fleets.class, Recruitment.class, Totals.class)
                            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                            .map(Method::getName),
                    Stream.of("text", "stock", "effort", "names", "timeStep", "Expr", "Map", "List", "Formula"))
            .collect(Collectors.toSet());

    /** The runtime of a release has no compiler to ask for these. */
    private static final String KEYWORDS =
            "_|abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throw|throws|transient|true|try|void|volatile|while";

    private final TypedModel typed;
    private final Problem problem;
    private final List<String> fleets;
    private final Map<String, String> methods = new LinkedHashMap<>();
    private boolean separates;

    ModelSource(TypedModel typed) {
        this.typed = typed;
        problem = typed.experiment().problem();
        fleets = List.copyOf(typed.under("catches").keySet());
        addMotion();
        addCatches();
        addTotals();
    }

    /** A template with this model filled in. */
    String filled(String template) {
        Map<String, List<?>> lists = Map.of(
                "keys", declarations().map(each -> Map.of("declaration", each)).toList(),
                "fleets", fleets,
                "names", names().toList(),
                "methods",
                        methods.entrySet().stream()
                                .map(each -> Map.of("signature", each.getKey(), "value", each.getValue()))
                                .toList(),
                "separates", separates ? List.of("") : List.of());
        String text = template.replace("{{origin}}", typed.origin().replaceAll("[^\\p{L}\\d ._-]", "_"))
                .replace("{{interfaces}}", interfaces())
                .replace("{{classes}}", joined(typed.classes().stream().map(ModelSource::quoted)))
                .replace(
                        "{{stock}}",
                        joined(Arrays.stream(usualStock()).mapToObj(fish -> Double.toString(fish > 0 ? fish : 1))))
                .replace("{{testFleets}}", joined(fleets.stream().map(fleet -> "{name: " + fleet + "}")))
                .replace(
                        "{{testKeys}}",
                        typed.parameters().stream()
                                        .filter(each -> each.usual().isEmpty())
                                        .map(each -> ", " + each.key() + ": 1")
                                        .collect(Collectors.joining())
                                + (hasSteps() ? ", steps_per_year: " + problem.stepsPerYear() : ""));
        return Mustache.compiler().escapeHTML(false).compile(text).execute(lists);
    }

    private double[] usualStock() {
        return typed.experiment().observers().stream()
                .findFirst()
                .map(typed.experiment()::problem)
                .orElse(problem)
                .initialState();
    }

    private boolean hasSteps() {
        return typed.model().get("steps_per_year").isPresent();
    }

    private boolean offers(Class<? extends Capability> capability) {
        return problem.find(capability).isPresent();
    }

    private String interfaces() {
        return joined(Stream.concat(
                        Stream.of(Model.class),
                        Stream.of(Flow.class, Step.class, Survival.class, Recruitment.class, Fleets.class, Totals.class)
                                .filter(this::offers))
                .map(Class::getSimpleName));
    }

    private Stream<String> declarations() {
        return Stream.concat(
                typed.parameters().stream()
                        .map(each -> "@Param(key = " + quoted(each.key()) + ", doc = " + quoted(each.doc())
                                + each.usual()
                                        .map(value -> ", orElse = " + quoted(value))
                                        .orElse("") + ") Expr " + identifier(each.name())),
                hasSteps() ? Stream.of("@Inline TimeStep timeStep") : Stream.empty());
    }

    private Stream<String> names() {
        Map<String, String> values = new LinkedHashMap<>();
        typed.parameters().forEach(each -> values.put(each.name(), identifier(each.name())));
        IntStream.range(0, typed.classes().size())
                .forEach(i -> values.put(typed.classes().get(i), "stock.get(" + i + ")"));
        typed.letInOrder()
                .forEach((name, formula) -> values.put(name, "Formula.parse(" + textOf(formula) + ", names)"));
        return Stream.concat(
                Stream.of(fleets.isEmpty() ? "names.put(\"effort\", effort)" : "names.putAll(EFFORTS)"),
                values.entrySet().stream()
                        .map(each -> "names.put(" + quoted(each.getKey()) + ", " + each.getValue() + ")"));
    }

    private void addMotion() {
        if (offers(Flow.class)) {
            methods.put(
                    "List<Expr> rates" + OF_STOCK,
                    listOf(typed.under("rates").values().stream().map(ModelSource::formula)));
            return;
        }
        methods.put(
                "List<Expr> survivors" + OF_STOCK,
                listOf(typed.under("next").values().stream().map(ModelSource::formula)));
        String recruits =
                typed.model().get("recruits").map(ModelSource::formula).orElse("Expr.ZERO");
        Map<String, Node> given = typed.shares();
        List<String> shares = typed.classes().stream()
                .map(label -> given.containsKey(label)
                        ? identifier(TypedModel.shareOf(label))
                        : given.isEmpty() && label.equals(typed.classes().get(0)) ? "Expr.ONE" : "Expr.ZERO")
                .toList();
        if (offers(Recruitment.class)) {
            methods.put("Expr recruits" + OF_STOCK, recruits);
            methods.put("List<Expr> shares()", "List.of(" + joined(shares.stream()) + ")");
            methods.put("List<Expr> next" + OF_STOCK, "joined(survivors(stock, effort), recruits(stock, effort))");
        } else if (offers(Step.class)) {
            methods.put(
                    "List<Expr> next" + OF_STOCK,
                    listOf(IntStream.range(0, shares.size())
                            .mapToObj(i -> i == 0
                                    ? recruits + ".times(" + shares.get(0) + ")"
                                    : "survivors(stock, effort).get(" + i + ")")));
        }
        if (hasSteps()) {
            methods.put("int stepsPerYear()", "timeStep.perYear()");
        }
    }

    private void addCatches() {
        String whole = "List<Expr> " + (offers(Flow.class) ? "catchRates" : "caught") + OF_STOCK;
        if (fleets.isEmpty()) {
            methods.put(
                    whole,
                    byClass(
                            typed.model().get("catch").orElseThrow(),
                            problem.fleetNames().get(0)));
            return;
        }
        methods.put(whole, "Expr.sums(EFFORTS.keySet().stream().map(fleet -> caught(fleet, stock)).toList())");
        methods.put("Map<String, Expr> efforts()", "EFFORTS");
        methods.put(
                "List<Expr> caught(String fleet, List<Expr> stock)",
                "switch (fleet) {"
                        + typed.under("catches").entrySet().stream()
                                .map(each -> "\n            case " + quoted(each.getKey()) + " -> "
                                        + byClass(each.getValue(), each.getKey())
                                                .replace("\n", "\n    ")
                                                .replace(", effort)", ", Expr.ONE)")
                                        + ";")
                                .collect(Collectors.joining())
                        + "\n            default -> throw new IllegalArgumentException(fleet);\n        }");
    }

    private String byClass(Node caught, String fleet) {
        if (caught instanceof Node.Mapping map) {
            return listOf(typed.classes().stream()
                    .map(label -> map.get(label).map(ModelSource::formula).orElse("Expr.ZERO")));
        }
        List<Expr> stock = Expr.variables("x", typed.classes().size());
        List<Expr> parts = requireNonNull(
                problem.catchByFleet(stock, Expr.variable("effort")).get(fleet));
        boolean several = parts.stream().filter(part -> !part.is(0)).count() > 1;
        if (several
                && parts.stream()
                        .anyMatch(part -> stock.stream().filter(part::dependsOn).count() > 1)) {
            throw Place.of(typed.origin())
                    .fault(
                            "a plugin gives the catch of each class, and this catch is no plain sum over them: write it as a map by class");
        }
        separates |= several;
        return listOf(IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).is(0)
                        ? "Expr.ZERO"
                        : several
                                ? "formula(" + textOf(caught) + ", only(" + i + ", stock), effort)"
                                : formula(caught)));
    }

    private void addTotals() {
        methods.put(
                "Map<String, Expr> of(List<Expr> stock, Optional<List<Expr>> fishing)",
                "new TreeMap<>(Map.ofEntries("
                        + typed.under("totals").entrySet().stream()
                                .map(each -> NEXT_LINE + "Map.entry(" + quoted(each.getKey()) + ", formula("
                                        + textOf(each.getValue()) + ", stock, Expr.ZERO))")
                                .collect(Collectors.joining(","))
                        + "))");
        methods.put("Optional<PerClass> stockWeight()", "Optional.empty()");
    }

    private static String identifier(String name) {
        return name.matches(KEYWORDS) || TAKEN.contains(name) ? name + "Value" : name;
    }

    private static String formula(Node formula) {
        return "formula(" + textOf(formula) + ", stock, effort)";
    }

    /** A valid formula holds nothing that a Java string would have to escape, but for the ends of its lines. */
    private static String textOf(Node formula) {
        return quoted(((Node.Scalar) formula).text().strip().replaceAll("\\s+", " "));
    }

    private static String listOf(Stream<String> items) {
        return items.collect(Collectors.joining("," + NEXT_LINE, "List.of(" + NEXT_LINE, ")"));
    }

    private static String joined(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
