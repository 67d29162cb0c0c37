/** What the report of a run, or of a comparison of runs, says and shows. */
@NullMarked
package org.stockscope.report.internal.run;

import org.jspecify.annotations.NullMarked;
