/** Life distributions: fits, forecasts, accelerated life and demonstration plans. */
module org.outlast.life {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.statistics.distribution;

    exports org.outlast.life;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.life.plugin.LifeFitMethod,
            org.outlast.life.plugin.ForecastMethod,
            org.outlast.life.plugin.AcceleratedLifeMethod,
            org.outlast.life.plugin.DemonstrationPlanMethod;
}
