/** Measures the packaged command line, and the programs that it is compared with, for the manual. */
package org.crosspoint.benchmarks;
