/** Looks through the input tables, before any fit, for values that are likely slips. */
@NullMarked
package org.stockscope.engine.internal.screening;

import org.jspecify.annotations.NullMarked;
