/** Writes results as tables, CSV and JSON. */
@NonNullByDefault
package org.crosspoint.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
