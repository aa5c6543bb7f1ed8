package org.outlast.core.report;

/** What a finding claims. */
public enum Verdict {
    /** The data show an effect, at a stated risk of a false alarm. */
    SHOWN("shown"),
    /** The data do not show an effect. That is no proof that there is none. */
    NOT_SHOWN("not-shown"),
    /** Nothing is tested. */
    ESTIMATE("estimate");

    private final String code;

    Verdict(String code) {
        this.code = code;
    }

    /** Returns the name that programs see. */
    public String code() {
        return code;
    }
}
