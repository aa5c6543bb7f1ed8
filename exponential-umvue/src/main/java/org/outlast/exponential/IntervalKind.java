package org.outlast.exponential;

/** How a confidence interval was obtained. The two plans decide it. */
public enum IntervalKind {
    /** From the F distribution, for two type II plans. Its coverage is exactly the confidence. */
    EXACT_F,
    /** Clopper-Pearson given the total of failures, for two {@code type1-replace} plans. It covers at least as stated. */
    CONDITIONAL_BINOMIAL,
    /** From the profile likelihood, for all other tests. It is approximate. */
    PROFILE_LIKELIHOOD
}
