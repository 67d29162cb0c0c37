/** Moves an estimated stock forward in time, under any fishing. */
@NullMarked
package org.stockscope.advice.internal.projection;

import org.jspecify.annotations.NullMarked;
