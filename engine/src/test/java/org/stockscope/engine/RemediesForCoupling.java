package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;

import java.util.List;

/** Groups of ages, and parameters that are shared or held. */
final class RemediesForCoupling {
    private static final String FIT = BARE + AT_AGE + SMOOTHER;
    private static final String NOISES = "observers.1.shared=[[catch_noise, survey_noise.survey]]";

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "which has no classes: write all",
                    KNOWN + TOTAL + SMOOTHER,
                    "observers.1.noise_groups={catch: [[1, 2]]}",
                    "observers.1.noise_groups={catch: [[all]]}",
                    "observers.1.noise_groups=null"),
            row(
                    "leave it out, since the series has none",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "data.surveys=[{file: ssb.csv, timing: 0}] & observers.1.extra_noise={ssb: [{years: [5], ages: [1]}]}",
                    "observers.1.extra_noise={ssb: [{years: [5]}]}"),
            row(
                    "lists the first class, which has recruitment_noise",
                    FIT,
                    "observers.1.process_noise_groups=[[1, 2]]",
                    "observers.1.process_noise_groups=[[2]]"),
            row(
                    "is in both unfished_ages and f_groups",
                    FIT,
                    "observers.1.unfished_ages={catch: [1]} & observers.1.f_groups={catch: [[1, 2], [3, 4]]}",
                    "observers.1.unfished_ages=null",
                    "observers.1.f_groups={catch: [[3, 4]]}"),
            row(
                    "names each step by its younger age",
                    FIT,
                    "observers.1.correlation_structure={survey: ar} & observers.1.correlation_groups={survey: [[3, 4]]}",
                    "observers.1.correlation_groups={survey: [[3]]}"),
            row(
                    "the list is empty: fill it",
                    FIT,
                    "observers.1.catch_scaling=[{years: []}]",
                    "observers.1.catch_scaling=[{years: [5, 6]}]",
                    "observers.1.catch_scaling=[]"),
            row(
                    "must list two or more parameters",
                    FIT,
                    "observers.1.shared=[[catch_noise], [survey_noise.survey]]",
                    NOISES),
            row(
                    "twice: keep it in one list",
                    FIT,
                    "observers.1.shared=[[catch_noise, survey_noise.survey], [catch_noise, process_noise]]",
                    "observers.1.shared=[[catch_noise, survey_noise.survey, process_noise]]",
                    NOISES),
            row(
                    "with a parameter of another kind",
                    FIT,
                    "observers.1.shared=[[catch_noise, survey_noise.survey, fishing_correlation]]",
                    NOISES),
            row(
                    "which is none of this observer's parameters",
                    FIT,
                    "observers.1.shared=[[catch_noise, survey_noise.autumn]]",
                    NOISES),
            row(
                    "also a parameter that is shared with it",
                    FIT,
                    NOISES + " & observers.1.fixed={catch_noise: 0.15, survey_noise.survey: 0.2}",
                    "observers.1.fixed={catch_noise: 0.15}",
                    "observers.1.fixed={survey_noise.survey: 0.2}"),
            row(
                    "give that under fixed instead",
                    FIT,
                    NOISES + " & observers.1.catch_noise=0.15",
                    "observers.1.catch_noise=null & observers.1.fixed={catch_noise: 0.15}"),
            row(
                    "cannot be given a value for luck: choose from",
                    FIT,
                    "observers.1.fixed={luck: 0.1}",
                    "observers.1.fixed={catch_noise: 0.1}"),
            row(
                    "choose a value within its range",
                    FIT,
                    "observers.1.starts={catch_noise: -1}",
                    "observers.1.starts={catch_noise: 0.5}"),
            row(
                    "choose a value within its range",
                    FIT,
                    "observers.1.fixed={fishing_correlation: 2}",
                    "observers.1.fixed={fishing_correlation: 0.5}"));

    private RemediesForCoupling() {}
}
