/** From an experiment's keys and tables to its plans: one, or one for each combination of a sweep. */
@NullMarked
package org.stockscope.engine.internal.setup;

import org.jspecify.annotations.NullMarked;
