package org.outlast.core.io;

/**
 * An input that was read.
 *
 * @param name the name that the user gave
 * @param sha256 the hash of its bytes as stored, in hexadecimal; may be empty for a writer that does not
 *     {@linkplain ReportWriter#showsHash() show} it
 * @param reading the data, and how they were read
 */
public record Input(String name, String sha256, Reading reading) {}
