/** Self-contained HTML reports. */
@NonNullByDefault
package org.crosspoint.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
