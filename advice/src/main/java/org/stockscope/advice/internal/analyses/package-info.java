/** The built-in analyses that give advice: reference points and forecasts. */
@NullMarked
package org.stockscope.advice.internal.analyses;

import org.jspecify.annotations.NullMarked;
