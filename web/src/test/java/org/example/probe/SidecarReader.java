package org.example.probe;

import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;

/** A third party's reader with an option that could carry a path, and with no preview. */
public final class SidecarReader implements DatasetReader {
    private static final Parameter<String> SCHEMA = SeenTexts.watching(Parameter.text("schema", "The schema."));

    @Override
    public String id() {
        return "rig";
    }

    @Override
    public String description() {
        return "A test rig's log";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCHEMA);
    }

    @Override
    public Fit fit(Source source) {
        return source.extension().equals("rig") ? Fit.YES : Fit.NO;
    }

    @Override
    public Reading read(Source source, Options options, RunContext context) {
        return Reading.of(Dataset.builder().add(1, Outcome.failed()).build())
                .withColumns(List.of(new Reading.Column("ticks", "time", "")));
    }
}
