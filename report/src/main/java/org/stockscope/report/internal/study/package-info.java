/** What the report of a study says and shows. */
@NullMarked
package org.stockscope.report.internal.study;

import org.jspecify.annotations.NullMarked;
