/** The built-in checks on a fit, most of which fit again. They use only what any plugin may. */
@NullMarked
package org.stockscope.engine.internal.refits;

import org.jspecify.annotations.NullMarked;
