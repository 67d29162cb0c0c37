/** The public parts of a study. */
@NullMarked
package org.stockscope.engine.study;

import org.jspecify.annotations.NullMarked;
