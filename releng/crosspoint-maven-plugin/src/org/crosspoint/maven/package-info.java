/** The Maven goals. Each is one command of the command line, so that both give the same numbers. */
package org.crosspoint.maven;
