package org.stockscope.io.internal.sam;

/** The keys that have a row for each fleet and a column for each age. */
public enum Matrix {
    F_STATES("keyLogFsta"),
    CATCHABILITY("keyLogFpar"),
    POWER("keyQpow"),
    F_NOISE("keyVarF"),
    NOISE("keyVarObs"),
    /** Its columns are the steps from each age to the next, so it has one less. */
    STEPS("keyCorObs"),
    LINK("predVarObsLink");

    private final String key;

    Matrix(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
