/** Guaranteed bounds on a stock, by bisection or by linear programs. "The paper" is the interval paper of docs/papers.md. */
@NullMarked
package org.stockscope.observers.internal.interval;

import org.jspecify.annotations.NullMarked;
