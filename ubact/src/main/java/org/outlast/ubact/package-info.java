/**
 * The test of a constant failure rate against UBACT ageing, from Abu-Youssef, Mohammed and Bakr, "Nonparametric Test
 * for UBACT Class of Life Distribution Based on U-Statistic". {@link org.outlast.ubact.Ubact} tests a sample, and
 * {@link org.outlast.ubact.UbactDesign} plans one.
 */
@NullMarked
package org.outlast.ubact;

import org.jspecify.annotations.NullMarked;
