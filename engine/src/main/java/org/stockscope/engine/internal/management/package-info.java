/** Closed loops: an operating model, assessed and managed year by year. */
@NullMarked
package org.stockscope.engine.internal.management;

import org.jspecify.annotations.NullMarked;
