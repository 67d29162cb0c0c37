/** The closed loop: a simulation, an observer and a rule, year after year. */
@NullMarked
package org.stockscope.engine.internal.management;

import org.jspecify.annotations.NullMarked;
