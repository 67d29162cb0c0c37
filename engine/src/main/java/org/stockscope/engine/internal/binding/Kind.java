package org.stockscope.engine.internal.binding;

import java.util.Arrays;
import java.util.Optional;
import org.stockscope.analysis.Analysis;
import org.stockscope.model.Model;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.observer.Observer;
import org.stockscope.rule.HarvestRule;
import org.stockscope.solver.Solver;
import org.stockscope.spi.Message;

/** The kinds of plugin. */
public enum Kind {
    MODEL(Model.class, Message.of("kind-model", "model"), "models"),
    RECRUITMENT(RecruitmentLaw.class, Message.of("kind-recruitment-law", "recruitment law"), "recruitment laws"),
    OBSERVER(Observer.class, Message.of("kind-observer", "observer"), "observers"),
    SOLVER(Solver.class, Message.of("kind-solver", "solver"), "solvers"),
    RULE(HarvestRule.class, Message.of("kind-harvest-rule", "harvest rule"), "harvest rules"),
    ANALYSIS(Analysis.class, Message.of("kind-analysis", "analysis"), "analyses");

    private final Class<?> contract;

    @SuppressWarnings("ImmutableEnumChecker") // A message only remembers its own text.
    private final Message noun;

    private final String plural;

    Kind(Class<?> contract, Message noun, String plural) {
        this.contract = contract;
        this.noun = noun;
        this.plural = plural;
    }

    /** The kind that a key of this type names as its value. An analysis is no value: it is a top-level key itself. */
    public static Optional<Kind> ofValue(Class<?> type) {
        return of(type).filter(kind -> kind != ANALYSIS);
    }

    public String plural() {
        return plural;
    }

    /** The kind whose interface a class is or implements. */
    public static Optional<Kind> of(Class<?> type) {
        return Arrays.stream(values())
                .filter(kind -> kind.contract.isAssignableFrom(type))
                .findFirst();
    }

    public String noun() {
        return noun.text();
    }

    /** Its {@link #noun()}, as a clause of a message. */
    Message phrase() {
        return noun;
    }
}
