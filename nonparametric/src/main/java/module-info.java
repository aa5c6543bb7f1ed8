/** Survival curves, the log-rank test and a sequential test. None assumes a distribution of lifetimes. */
module org.outlast.nonparametric {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.statistics.distribution;

    exports org.outlast.nonparametric;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.nonparametric.plugin.SurvivalCurveMethod,
            org.outlast.nonparametric.plugin.LogRankMethod,
            org.outlast.nonparametric.plugin.SequentialTestMethod;
}
