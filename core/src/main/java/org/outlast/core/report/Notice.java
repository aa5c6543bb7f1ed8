package org.outlast.core.report;

import org.jspecify.annotations.Nullable;

/**
 * Something that a reader of a result should know.
 *
 * @param level whether it may change a decision
 * @param code a stable name for programs, in lower case with hyphens
 * @param message whole sentences for people
 */
public record Notice(Level level, String code, String message) {
    /** How much a notice matters. */
    public enum Level {
        /** It explains the result. */
        NOTE,
        /** The result may mislead someone who has not read it. */
        WARNING
    }

    /** Checks the code's form. */
    public Notice {
        if (!KeyRules.isCode(code) || message.isBlank()) {
            throw new IllegalArgumentException(
                    "A notice needs a message, and a code in lower case with hyphens, unlike \"" + code + "\"");
        }
    }

    /** Returns a notice that explains a result. */
    public static Notice note(String code, String message) {
        return new Notice(Level.NOTE, code, message);
    }

    /** Returns a notice without which a result may mislead. */
    public static Notice warning(String code, String message) {
        return new Notice(Level.WARNING, code, message);
    }

    // Every report compares notices, and the first use of a record's generated methods takes 10 ms of start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice that
                && level == that.level
                && code.equals(that.code)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return message.hashCode();
    }
}
