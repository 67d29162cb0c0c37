package org.stockscope.engine.internal.management;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stockscope.advice.internal.analyses.Controller;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.BadInputException;

/** Follows an empirical rule from year to year. Its reference values are set in the first year and kept, and each advice holds for its own interval. */
final class EmpiricalManager {
    private final EmpiricalRule rule;
    private final Map<String, Double> references = new LinkedHashMap<>();
    private OptionalDouble lastAdvice = OptionalDouble.empty();
    private int yearsLeft;

    EmpiricalManager(EmpiricalRule rule) {
        this.rule = rule;
    }

    /** The problem with the reference values that are set already. */
    Problem holding(Problem problem) {
        return problem.withFixed(references);
    }

    /** That of the coming year. */
    Controller.Quota quota(Result indicators) {
        EmpiricalRule.Indicators seen = EmpiricalRule.Indicators.of(indicators, lastAdvice);
        seen.references().forEach(references::putIfAbsent);
        if (yearsLeft <= 0) {
            EmpiricalRule.Derivation found = rule.derive(seen);
            if (!(found.advised() >= 0)) {
                throw BadInputException.of(List.of(Controller.NO_ADVICE));
            }
            lastAdvice = OptionalDouble.of(found.advised());
            yearsLeft = found.years();
        }
        yearsLeft--;
        return new Controller.Quota(HarvestRule.Advice.ofCatch(lastAdvice.orElseThrow()), lastAdvice.orElseThrow());
    }
}
