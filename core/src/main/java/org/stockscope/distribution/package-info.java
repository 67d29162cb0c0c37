/** The distributions of errors. Each gives its log density as an equation, for fitting, and a draw, for simulation. */
@NullMarked
package org.stockscope.distribution;

import org.jspecify.annotations.NullMarked;
