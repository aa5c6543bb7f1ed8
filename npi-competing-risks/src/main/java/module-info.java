/** Which failure mode will fail the next unit, by nonparametric predictive inference. */
module org.outlast.npi.competingrisks {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.core;

    exports org.outlast.npi.competingrisks;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.npi.competingrisks.plugin.NpiCompetingRisksMethod;
}
