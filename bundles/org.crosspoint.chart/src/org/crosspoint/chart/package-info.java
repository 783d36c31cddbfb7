/** Charts of studies and distributions. */
@NonNullByDefault
package org.crosspoint.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
