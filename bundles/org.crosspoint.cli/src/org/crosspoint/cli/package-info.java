/** The command line. */
@NonNullByDefault
package org.crosspoint.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
