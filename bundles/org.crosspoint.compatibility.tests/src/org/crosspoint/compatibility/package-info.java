/** Has only tests, which hold the checkout to the promises of the last release. */
package org.crosspoint.compatibility;
