/** The built-in analyses that fit again on less data. They use only what any plugin may. */
@NullMarked
package org.stockscope.engine.internal.refits;

import org.jspecify.annotations.NullMarked;
