/**
 * Life distributions fitted by maximum likelihood to exact, censored, interval and late-entry data. Start from
 * {@link org.outlast.life.LifeFitter}.
 * Every type is immutable and safe to share between threads.
 */
@NullMarked
package org.outlast.life;

import org.jspecify.annotations.NullMarked;
