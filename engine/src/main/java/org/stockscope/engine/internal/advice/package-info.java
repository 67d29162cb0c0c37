/** The built-in analyses that give advice: reference points and forecasts. */
@NullMarked
package org.stockscope.engine.internal.advice;

import org.jspecify.annotations.NullMarked;
