/** A valid experiment, as plain data that every later step reads. */
@NullMarked
package org.stockscope.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
