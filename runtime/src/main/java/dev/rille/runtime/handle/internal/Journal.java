package dev.rille.runtime.handle.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The handles that were made and ended since a transaction began, and how to put the other resources back. */
final class Journal {
    final List<Runnable> onCommit = new ArrayList<>();
    /** Latest first. */
    final Deque<Runnable> onRollback = new ArrayDeque<>();
}
