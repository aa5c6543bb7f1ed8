/**
 * Methods that assume no distribution of lifetimes. Start from {@link org.outlast.nonparametric.SurvivalEstimator},
 * {@link org.outlast.nonparametric.LogRankTest}, {@link org.outlast.nonparametric.GraysTest} or
 * {@link org.outlast.nonparametric.SequentialTest}.
 */
@NullMarked
package org.outlast.nonparametric;

import org.jspecify.annotations.NullMarked;
