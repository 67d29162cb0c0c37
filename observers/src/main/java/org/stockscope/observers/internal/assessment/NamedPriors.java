package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The priors that the key {@code priors} puts on parameters by their names. */
final class NamedPriors {
    private NamedPriors() {}

    static List<StateSpace.Prior> of(
            Coupling keys, Parameters parameters, List<FixedEffect> effects, List<Column> columns) {
        Map<String, Expr> values = new LinkedHashMap<>();
        effects.forEach(effect -> values.put(effect.name(), effect.value()));
        parameters.variances().forEach(variance -> values.put(variance.name(), variance.value()));
        List<StateSpace.Prior> priors = new ArrayList<>();
        keys.priors().orElse(Map.of()).forEach((name, given) -> {
            Unknown prior = Unknown.in(List.of(given)).stream()
                    .filter(each -> each.priorSd().isPresent())
                    .findFirst()
                    .orElseThrow(() -> BadInputException.about(
                            "priors",
                            Message.of(
                                            "error-prior-without-width",
                                            "the prior of {name} needs a centre and a width: write {estimate: CENTRE, prior_sd: SD}")
                                    .with("name", name)));
            Expr value = values.get(name);
            if (value != null) {
                priors.add(new StateSpace.Prior(
                        value.log().minus(Math.log(prior.guess())),
                        prior.priorSd().orElseThrow()));
            } else if (!Preconditions.isOfEmptyIndex(name, columns)) {
                throw BadInputException.about(
                        "priors",
                        Message.of("error-prior-of-no-parameter", "it has no parameter {name}: choose from {known,all}")
                                .with("name", name)
                                .with("known", List.copyOf(values.keySet())));
            }
        });
        return priors;
    }
}
