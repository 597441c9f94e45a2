package dev.rille.lua.internal.engine.jit;

/** How translated code holds a register. Each register has a JVM local for a value and one for a double. */
enum RegisterForm {
    /** As a double, and as the slot's content that it was read from, which spares boxing it again. */
    BOTH,
    DOUBLE,
    VALUE,
    /** Not at all: it will be written before it is read. */
    NOTHING;

    boolean isNumber() {
        return this == BOTH || this == DOUBLE;
    }

    /** How to hold it where two paths meet. */
    RegisterForm meet(RegisterForm other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
