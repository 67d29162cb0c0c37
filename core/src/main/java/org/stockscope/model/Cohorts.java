package org.stockscope.model;

import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;

/** A stock's equations in terms of each class's fishing mortality F, so that F can be estimated. Where F is known, offer {@link Survival#of} and {@link Step#of} too. */
public interface Cohorts extends Capability {
    /** The fish that are still alive one step later, by the class that they are in then. */
    List<Expr> survivors(List<Expr> stock, List<Expr> fishing);

    /** The catch of each class during a step. */
    List<Expr> caught(List<Expr> stock, List<Expr> fishing);

    /** The fish of each class that are alive when a fraction of the step has passed. */
    List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing);

    /** The recruits that join the first class one step later, if the model has a law for them. */
    Optional<Expr> recruits(List<Expr> stock);

    /** Each class's F, if the user gave it in some form. */
    Optional<List<Expr>> knownFishing(Expr effort);
}
