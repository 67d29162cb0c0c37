/** Gives each estimate its status, its scores and its checklist. */
@NullMarked
package org.stockscope.engine.internal.judging;

import org.jspecify.annotations.NullMarked;
