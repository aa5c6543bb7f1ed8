/**
 * Life distributions fitted by maximum likelihood to exact, censored, interval and late-entry data. Start from
 * {@link org.outlast.life.LifeFitter}, {@link org.outlast.life.FleetForecaster}, {@link org.outlast.life.AcceleratedLife}
 * or {@link org.outlast.life.ReliabilityGoal}. Every type is immutable and safe to share between threads.
 */
@NullMarked
package org.outlast.life;

import org.jspecify.annotations.NullMarked;
