/** Work on several threads, which can be counted and cancelled. */
@NullMarked
package org.stockscope.engine.internal.tasks;

import org.jspecify.annotations.NullMarked;
