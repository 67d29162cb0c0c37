/** What the report of one run says and shows. */
@NullMarked
package org.stockscope.report.internal.run;

import org.jspecify.annotations.NullMarked;
