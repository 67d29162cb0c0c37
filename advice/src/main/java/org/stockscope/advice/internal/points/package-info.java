/** The keys of the reference points, and what rules a point or an option out before anything runs. */
@NullMarked
package org.stockscope.advice.internal.points;

import org.jspecify.annotations.NullMarked;
