package org.stockscope.models.internal.recruitment;

import java.util.List;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.spi.Param;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** The laws that the papers list, those of official assessments, and one that the user types. */
public final class RecruitmentLaws implements Plugin {
    static final String ALPHA = "recruits per newborn in a small stock";
    static final String BETA = "strength of crowding";
    static final String PER_NEWBORN = "1/newborn";
    static final String MAXIMUM = "the recruits of a large stock";
    static final String BREAKPOINT = "the x from which recruitment is level";
    private static final String PAPER = "Ngom, Iggidr, Guiro and Ouahbi (2008), section 1";

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                BevertonHolt.class,
                Ricker.class,
                Power.class,
                Shepherd.class,
                DerisoSchnute.class,
                SailaLorda.class,
                Depensatory.class,
                Segmented.class,
                SmoothSegmented.class,
                ConstantRecruitment.class,
                FormulaLaw.class);
    }

    @Type(name = "beverton-holt", summary = "Recruitment levels off: alpha x / (1 + beta x)", source = PAPER)
    record BevertonHolt(
            @Param(doc = ALPHA, above = 0, orElse = "1") Expr alpha,

            @Param(doc = BETA, unit = PER_NEWBORN, atLeast = 0)
            Expr beta)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x).div(beta.times(x).plus(1));
        }
    }

    @Type(name = "ricker", summary = "Recruitment peaks, then falls: alpha x exp(-beta x)", source = PAPER)
    record Ricker(
            @Param(doc = ALPHA, above = 0, orElse = "1") Expr alpha,

            @Param(doc = BETA, unit = PER_NEWBORN, atLeast = 0)
            Expr beta)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x).times(beta.times(x).negate().exp());
        }
    }

    @Type(name = "power", summary = "Recruitment rises ever more slowly: alpha x^(1 - beta)", source = PAPER)
    record Power(
            @Param(doc = "recruits from one newborn", above = 0, orElse = "1")
            Expr alpha,

            @Param(doc = BETA, atLeast = 0, atMost = 1) Expr beta)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x.pow(Expr.ONE.minus(beta)));
        }
    }

    @Type(name = "shepherd", summary = "From rising to dome-shaped: alpha x / (1 + beta x^c)", source = PAPER)
    record Shepherd(
            @Param(doc = ALPHA, above = 0, orElse = "1") Expr alpha,
            @Param(doc = BETA, atLeast = 0) Expr beta,

            @Param(doc = "shape: 1 is Beverton-Holt, more is dome-shaped", above = 0)
            Expr c)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x).div(beta.times(x.pow(c)).plus(1));
        }
    }

    @Type(
            name = "deriso-schnute",
            summary = "A dome that ends at x = 1/beta: alpha x (1 - beta x)^(1/gamma)",
            source = PAPER)
    record DerisoSchnute(
            @Param(doc = ALPHA, above = 0, orElse = "1") Expr alpha,

            @Param(doc = "1 over the newborns from which none recruit", unit = PER_NEWBORN, atLeast = 0)
            Expr beta,

            @Param(doc = "shape: 1 is a parabola", above = 0)
            Expr gamma)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            Expr room = Expr.ONE.minus(beta.times(x)).max(Expr.ZERO);
            return alpha.times(x).times(room.pow(Expr.ONE.div(gamma)));
        }
    }

    @Type(name = "saila-lorda", summary = "A dome with a slow start: alpha x^gamma exp(-beta x)", source = PAPER)
    record SailaLorda(
            @Param(doc = "scale of recruitment", above = 0, orElse = "1")
            Expr alpha,

            @Param(doc = BETA, unit = PER_NEWBORN, atLeast = 0)
            Expr beta,

            @Param(doc = "shape: 1 is Ricker, more is depensatory", above = 0)
            Expr gamma)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x.pow(gamma)).times(beta.times(x).negate().exp());
        }
    }

    @Type(
            name = "segmented",
            summary = "The hockey stick: maximum min(1, x / breakpoint)",
            source = "Barrowman and Myers (2000), Canadian Journal of Fisheries and Aquatic Sciences 57, 665-676")
    record Segmented(
            @Param(doc = MAXIMUM, above = 0) Expr maximum,
            @Param(doc = BREAKPOINT, above = 0) Expr breakpoint) implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return maximum.times(x.div(breakpoint).min(Expr.ONE));
        }
    }

    @Type(
            name = "smooth-segmented",
            summary = "The hockey stick with a rounded corner",
            source = "Mesnil and Rochet (2010), ICES Journal of Marine Science 67, 1780-1784")
    record SmoothSegmented(
            @Param(doc = MAXIMUM, above = 0) Expr maximum,
            @Param(doc = BREAKPOINT, above = 0) Expr breakpoint,

            @Param(doc = "the width of the corner, in the unit of x", above = 0)
            Expr smoothing)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            Expr corner = smoothing.pow(2).div(4);
            Expr atZero = breakpoint.pow(2).plus(corner).sqrt();
            Expr atX = x.minus(breakpoint).pow(2).plus(corner).sqrt();
            // The paper's x + atZero − atX, in a form that loses no digits in a very small or very large stock.
            return maximum.times(x).times(2).div(x.plus(atZero).plus(atX));
        }
    }

    @Type(name = "depensatory", summary = "A small stock dies out: alpha x^2 / (1 + beta x^2)", source = PAPER)
    record Depensatory(
            @Param(doc = "scale of recruitment", above = 0, orElse = "1")
            Expr alpha,

            @Param(doc = BETA, atLeast = 0) Expr beta)
            implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x.pow(2)).div(beta.times(x.pow(2)).plus(1));
        }
    }
}
