package org.outlast.core;

/** The data are sound, but this method cannot answer its question from them. The app exits with 3. */
public final class NotApplicableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes the reason, as a sentence for the user. */
    public NotApplicableException(String reason) {
        super(reason);
    }
}
