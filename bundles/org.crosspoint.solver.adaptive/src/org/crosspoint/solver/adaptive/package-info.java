/** Sarbazi-Azad and Ould-Khaoua's model of adaptive wormhole routing. */
@NonNullByDefault
package org.crosspoint.solver.adaptive;

import org.eclipse.jdt.annotation.NonNullByDefault;
