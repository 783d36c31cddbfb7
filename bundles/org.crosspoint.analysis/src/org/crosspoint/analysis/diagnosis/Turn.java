package org.crosspoint.analysis.diagnosis;

/**
 * Where some of a link's traffic goes next.
 *
 * @param link the index of the next link
 * @param share of the traffic of the link that it comes from
 */
record Turn(int link, double share) {}
