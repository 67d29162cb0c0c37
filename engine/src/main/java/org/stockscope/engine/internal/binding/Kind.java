package org.stockscope.engine.internal.binding;

import java.util.Arrays;
import java.util.Optional;
import org.stockscope.analysis.Analysis;
import org.stockscope.model.Model;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.observer.Observer;
import org.stockscope.rule.HarvestRule;
import org.stockscope.solver.Solver;

/** The kinds of plugin. */
public enum Kind {
    MODEL(Model.class, "model", "models"),
    RECRUITMENT(RecruitmentLaw.class, "recruitment law", "recruitment laws"),
    OBSERVER(Observer.class, "observer", "observers"),
    SOLVER(Solver.class, "solver", "solvers"),
    RULE(HarvestRule.class, "harvest rule", "harvest rules"),
    ANALYSIS(Analysis.class, "analysis", "analyses");

    private final Class<?> contract;
    private final String noun;
    private final String plural;

    Kind(Class<?> contract, String noun, String plural) {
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
        return noun;
    }
}
