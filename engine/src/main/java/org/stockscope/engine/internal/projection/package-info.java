/** Moves a stock forward in time, for simulations, forecasts and closed loops alike. */
@NullMarked
package org.stockscope.engine.internal.projection;

import org.jspecify.annotations.NullMarked;
