package org.stockscope.models.internal.production;

import org.stockscope.spi.Preset;

/** The keys in which tools differ for the same production model. */
enum Conventions implements Preset {
    /** Those of SPiCT 1.3.9 (Pedersen and Berg 2017). Its priors of sd 10 only keep the search from running off. */
    SPICT;

    @Override
    public String keys() {
        return "{shape: {estimate: 2, prior_sd: 2}, growth: {estimate: 0.3}, initial_depletion: {estimate: 0.8, prior_sd: 10},"
                + " substeps: 16, points: stochastic, f_dating: middle}";
    }
}
