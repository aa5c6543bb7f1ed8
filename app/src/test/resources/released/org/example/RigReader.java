package org.example;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.Columns;
import org.outlast.formats.columns.TextRow;

/** Reads ticks of a clock, one to a line. It lists the column options, and has a {@code --unit} of its own. */
public final class RigReader implements DatasetReader {
    private static final Parameter<Long> UNIT = Parameter.integer("unit", "The length of a tick.").withDefault(1L);

    @Override
    public String id() {
        return "rig";
    }

    @Override
    public String description() {
        return "Ticks of a rig's clock.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(Columns.parameters());
        all.add(UNIT);
        return all;
    }

    @Override
    public Fit fit(Source source) {
        return source.extension().equals("rig") ? Fit.YES : Fit.NO;
    }

    @Override
    public Reading read(Source source, Options options, RunContext context) throws IOException {
        List<TextRow> rows = new ArrayList<>();
        try (InputStream in = source.open()) {
            for (String ticks : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
                rows.add(new TextRow(rows.size() + 1, List.of("" + Long.parseLong(ticks) * options.get(UNIT))));
            }
        }
        return Columns.read(List.of("time"), rows, options, context);
    }
}
