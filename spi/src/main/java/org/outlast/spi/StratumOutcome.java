package org.outlast.spi;

import java.util.Optional;
import org.outlast.core.io.Results;
import org.outlast.core.io.Stratum;

/** What one method made of one stratum: an analysis, or else the reason why there is none. */
record StratumOutcome(Stratum stratum, Optional<Results.Analysis> analysis, Optional<Results.Skipped> skipped) {}
