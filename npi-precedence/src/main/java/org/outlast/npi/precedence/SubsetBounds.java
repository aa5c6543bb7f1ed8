package org.outlast.npi.precedence;

import org.outlast.core.survival.Bounds;

/**
 * How the next units of a subset of the groups fare against the next units of the rest.
 *
 * @param allOutliveRest the bounds on every one of them outliving every one of the rest
 * @param holdsLongest the bounds on the longest-lived of all being among them
 */
public record SubsetBounds(Bounds allOutliveRest, Bounds holdsLongest) {}
