package dev.rille.runtime.handle.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The handles that were made and ended since a transaction began, and how to put the other resources back. */
final class Journal {
    final List<Runnable> onCommit = new ArrayList<>();
    /** Latest first. */
    final Deque<Runnable> onRollback = new ArrayDeque<>();
    /** What is too large to save beforehand, and has been saved since or needs no saving. */
    final Set<Object> changed = Collections.newSetFromMap(new IdentityHashMap<>());
}
