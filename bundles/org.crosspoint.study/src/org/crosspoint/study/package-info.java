/** Sweeps, searches and checks. */
@NonNullByDefault
package org.crosspoint.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
