package dev.rille.lua.internal.engine.value;

import java.util.Map;

/** A value that can keep others alive. Weak-keyed tables hang their values on the keys, since Java has no ephemerons. */
public interface EphemeronKey {
    /** What this keeps alive, by the owner on whose behalf it does so. Owners are held weakly. */
    Map<Object, Object> anchored();
}
