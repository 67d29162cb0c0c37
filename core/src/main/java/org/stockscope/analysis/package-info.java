/** What follows an estimate: refits, reference points, forecasts and checks, as plugins. */
@NullMarked
package org.stockscope.analysis;

import org.jspecify.annotations.NullMarked;
