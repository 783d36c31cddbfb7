/** Simulates any valid model. */
@NonNullByDefault
package org.crosspoint.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
