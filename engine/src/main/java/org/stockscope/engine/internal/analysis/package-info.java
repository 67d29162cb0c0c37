/** Runs the analyses of an estimate, and the refits that they ask for. */
@NullMarked
package org.stockscope.engine.internal.analysis;

import org.jspecify.annotations.NullMarked;
