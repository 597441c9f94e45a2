package dev.rille.lua.internal.engine.vm;

/**
 * The interpreter's way to run one instruction. Each starts as {@link GeneralStep}, which can do anything. One that runs
 * again gets a {@link QuickStep} for the case that it has met.
 *
 * <p>Steps are small classes and not cases of one switch, for the sake of a game's first frames. The JVM compiles a small
 * method within a millisecond, and when it meets something new there, it throws away only that method's code.
 */
abstract class Step {
    /** In place of the next pc: the call is over, and has set {@link Activation#returned}. */
    static final int DONE = -1;

    /** Runs the instruction at {@code pc}, and returns the next pc. */
    abstract int run(Activation call, int pc);
}
