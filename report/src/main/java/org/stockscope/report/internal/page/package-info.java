/** The parts of a page, and its template. */
@NullMarked
package org.stockscope.report.internal.page;

import org.jspecify.annotations.NullMarked;
