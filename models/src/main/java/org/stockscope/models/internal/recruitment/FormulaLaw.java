package org.stockscope.models.internal.recruitment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Message;
import org.stockscope.spi.OtherKeys;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

@Type(name = "formula", summary = "Any law, typed as a formula in x")
record FormulaLaw(
        @Param(doc = "recruits from x newborns, such as a * x / (1 + b * x); t is the time")
        Expression expression,

        @OtherKeys @Param(doc = "a parameter that the expression names")
        Map<String, Expr> parameters)
        implements RecruitmentLaw {

    FormulaLaw {
        Map<String, Expr> probes = new LinkedHashMap<>();
        parameters.keySet().forEach(name -> probes.put(name, Expr.variable(name)));
        Expr law = parse(expression, probes, Expr.variable("x"));
        probes.forEach((name, probe) -> {
            if (!law.dependsOn(probe)) {
                throw BadInputException.about(
                        name,
                        name.equals("x")
                                ? Message.of(
                                        "error-parameter-named-x",
                                        "x stands for the newborns: give the parameter another name")
                                : Message.of(
                                                "error-parameter-not-in-expression",
                                                "the expression does not use {name}: correct the name, or remove the key")
                                        .with("name", name));
            }
        });
    }

    @Override
    public Expr recruits(Expr x) {
        return parse(expression, parameters, x);
    }

    private static Expr parse(Expression expression, Map<String, Expr> parameters, Expr x) {
        Map<String, Expr> names = new HashMap<>(parameters);
        names.put("x", x);
        return expression.parse(names);
    }
}
