/** The one service that executes a plan, with progress and cancelling. */
@NullMarked
package org.stockscope.engine.internal.execution;

import org.jspecify.annotations.NullMarked;
