/** An Outlast plugin that fits a Weibull law to each group's censored lifetimes. */
@NullMarked
package org.example.weibull;

import org.jspecify.annotations.NullMarked;
