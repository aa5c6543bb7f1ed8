/**
 * Lower and upper probabilities for the mode that fails the next unit, and for its survival. Start from {@link
 * org.outlast.npi.competingrisks.NpiCompetingRisks}.
 */
@NullMarked
package org.outlast.npi.competingrisks;

import org.jspecify.annotations.NullMarked;
