/** Reads and writes other tools' formats. */
@NonNullByDefault
package org.crosspoint.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
