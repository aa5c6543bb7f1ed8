package org.outlast.core;

/** The data or an option is wrong, and the user can put it right. The app exits with 2. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes a message for the user that names the cause and, where there is one, the remedy. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Takes a message for the user, and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
