/** Stocks whose truth is known: from a model and a start, or from a fit. */
@NullMarked
package org.stockscope.engine.internal.simulation;

import org.jspecify.annotations.NullMarked;
