package org.stockscope.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Model;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.model.Step;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** The plugins that a {@link RemedyRow} can load, each with a fault or with that fault mended. */
final class RemedyPlugins {
    private RemedyPlugins() {}

    static Class<? extends Record> named(String name) {
        return Stream.of(RemedyPlugins.class.getDeclaredClasses())
                .filter(type -> type.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow()
                .asSubclass(Record.class);
    }

    interface Constant extends RecruitmentLaw {
        @Override
        default Expr recruits(Expr newborns) {
            return newborns.times(0).plus(900);
        }
    }

    interface Idle extends Analysis {
        @Override
        default AnalysisResult analyse(Assessment fit) {
            return AnalysisResult.NONE;
        }
    }

    @Type(name = "mine", summary = "A sound law")
    record Sound() implements Constant {}

    @Type(name = "mine", summary = "A law that fails")
    record Throws() implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr newborns) {
            throw new ArithmeticException("boom");
        }
    }

    @Type(name = "mine", summary = "A law that calls a method of another version")
    record Unlinked() implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr newborns) {
            throw new NoSuchMethodError("later");
        }
    }

    @Type(name = "ricker", summary = "A law with the name of a built-in one")
    record Ricker() implements Constant {}

    record Untyped() implements Constant {}

    @Type(name = "mine", summary = "A law with a key that is not declared")
    record Undeclared(double size) implements Constant {}

    @Type(name = "mine", summary = "A law with a key that the engine reads")
    record KeyCalledType(@Param(doc = "any", orElse = "1") double type) implements Constant {}

    @Type(name = "mine", summary = "A law with a key that no YAML can give")
    record KeyOfOtherType(@Param(doc = "any") Thread size) implements Constant {}

    @Type(name = "mine", summary = "A law with a sound key")
    record Declared(@Param(doc = "any", orElse = "1") double size) implements Constant {}

    @Type(name = "retrospective", summary = "An analysis with the name of a later built-in one")
    record Retrospective(@Param(doc = "any") int retrospective) implements Idle {}

    @Type(name = "effort", summary = "An analysis with the name of a key")
    record Effort() implements Idle {}

    @Type(name = "peels", summary = "An analysis with a name of its own")
    record Renamed() implements Idle {}

    @Type(name = "held", summary = "Refits with a parameter held")
    record Held(
            @Param(doc = "its name") String parameter,
            @Param(doc = "its value") double value) implements Analysis {
        @Override
        public AnalysisResult analyse(Assessment fit) {
            return AnalysisResult.of(Verdict.OK.withWarnings(
                    fit
                            .refit(List.of(new Refit(fit.problem().withFixed(Map.of(parameter, value)), fit.data())))
                            .stream()
                            .flatMap(refit -> refit.refusal().stream())
                            .toList()));
        }
    }

    @Type(name = "pond", summary = "A model that speaks of effort alone")
    record Pond() implements Model, Step {
        @Override
        public List<String> classes() {
            return List.of("fish");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> caught(List<Expr> stock, Expr effort) {
            return List.of(stock.get(0).times(effort).times(0.1));
        }

        @Override
        public List<Expr> next(List<Expr> stock, Expr effort) {
            return List.of(
                    stock.get(0).minus(caught(stock, effort).get(0)).times(0.8).plus(100));
        }
    }

    @Type(name = "lumped", summary = "Survivors and recruits in one number")
    record Lumped() implements Model, Step {
        @Override
        public List<String> classes() {
            return List.of("all");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> caught(List<Expr> stock, Expr effort) {
            return List.of(effort.times(stock.get(0)));
        }

        @Override
        public List<Expr> next(List<Expr> stock, Expr effort) {
            return List.of(stock.get(0).times(0.5).plus(100));
        }
    }
}
