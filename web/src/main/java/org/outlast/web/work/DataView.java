package org.outlast.web.work;

import org.jspecify.annotations.Nullable;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.TablePreview;

/**
 * What became of an upload: a reading or else a refusal, and the first rows in either case.
 *
 * @param reader null if none could be chosen
 * @param preview the first rows
 * @param reading null if the data were refused
 * @param refusal the reader's own message; null if the data were read
 */
public record DataView(
        @Nullable DatasetReader reader,
        TablePreview preview,
        @Nullable Reading reading,
        @Nullable String refusal) {}
