package dev.rille.lua.internal.engine.vm;

/** Decides what becomes of the closures and the suspended calls of code that is outdated. */
public interface CodeReplacement {
    /** Runs before each call of a closure that still has the outdated code. It may {@link Closure#recode} the closure. */
    void beforeCall(Closure function);

    /** Runs when a suspended call goes on in the outdated code. */
    void beforeResume(Proto outdated);
}
