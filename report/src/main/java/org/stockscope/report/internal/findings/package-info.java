/** All that a report is made from. */
@NullMarked
package org.stockscope.report.internal.findings;

import org.jspecify.annotations.NullMarked;
