package dev.rille.runtime.host;

import dev.rille.runtime.handle.internal.Subject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** All the subjects of a host as one. The last added is called first, so each can still use those that it was built on. */
final class Subjects implements Subject {
    private final Deque<Subject> all = new ArrayDeque<>();

    <T extends Subject> T add(T subject) {
        all.push(subject);
        return subject;
    }

    @Override
    public Runnable saveForReload() {
        return saveEach(Subject::saveForReload);
    }

    @Override
    public Runnable saveForRestart() {
        return saveEach(Subject::saveForRestart);
    }

    private Runnable saveEach(Function<Subject, Runnable> save) {
        List<Runnable> undo = all.stream().map(save).toList();
        return () -> undo.forEach(Runnable::run);
    }

    @Override
    public void endRun() {
        all.forEach(Subject::endRun);
    }

    @Override
    public void release() {
        all.forEach(Subject::release);
    }
}
