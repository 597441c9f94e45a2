package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.reload.source.Alignment;
import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.source.SourceDiff;
import dev.rille.lua.internal.reload.source.StatementNode;
import dev.rille.lua.internal.reload.trace.Effects;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's statements in their new order, each with the record of its last run, and the removed ones where they were. */
record FileEdit(LoadedFile file, Outline old, List<Step> steps) {
    /**
     * One statement.
     *
     * @param index its place in the file's outline, or -1 if it was removed
     * @param was its old version, or null if it is new
     * @param last null if it has not run before
     */
    record Step(
            int index,
            @Nullable StatementNode was,
            @Nullable Effects last,
            boolean isEdited,
            boolean isMoved) {
        boolean isRemoved() {
            return index < 0;
        }
    }

    static FileEdit unchanged(LoadedFile file) {
        return new FileEdit(
                file,
                file.outline,
                IntStream.range(0, file.effects.size())
                        .mapToObj(i -> new Step(i, file.outline.statements.get(i), file.effects.get(i), false, false))
                        .toList());
    }

    /** The file must still have its old outline. */
    static FileEdit of(LoadedFile file, Outline edited, SourceDiff diff) {
        List<Step> steps = new ArrayList<>();
        Alignment<StatementNode> match = diff.statements;
        BitSet moved = match.moved();
        // Where the order matters, a move is a removal and an addition.
        moved.stream()
                .filter(i -> passesWhatItSharesWith(file, match, i))
                .boxed()
                .toList()
                .forEach(match::unpair);
        int passedUpTo = 0;
        for (int i = 0; i < edited.statements.size(); i++) {
            int old = match.oldOf(i);
            int reached = old < 0 || moved.get(i) ? passedUpTo : old;
            while (reached < file.effects.size() && match.newOf(reached) < 0) {
                reached++;
            }
            addRemovals(file, match, passedUpTo, reached, steps);
            passedUpTo = reached == old ? old + 1 : reached;
            steps.add(new Step(
                    i,
                    old < 0 ? null : file.outline.statements.get(old),
                    old < 0 ? null : file.effects.get(old),
                    diff.isEdited(i),
                    old >= 0 && moved.get(i)));
        }
        addRemovals(file, match, passedUpTo, file.effects.size(), steps);
        return new FileEdit(file, file.outline, steps);
    }

    private static void addRemovals(
            LoadedFile file, Alignment<StatementNode> match, int from, int to, List<Step> steps) {
        IntStream.range(from, to)
                .filter(old -> match.newOf(old) < 0 && file.effects.get(old) != null)
                .forEach(old ->
                        steps.add(new Step(-1, file.outline.statements.get(old), file.effects.get(old), true, false)));
    }

    private static boolean passesWhatItSharesWith(LoadedFile file, Alignment<StatementNode> match, int moved) {
        int from = match.oldOf(moved);
        Effects run = file.effects.get(from);
        for (int i = 0; run != null && i < file.effects.size(); i++) {
            Effects other = file.effects.get(i);
            boolean passed = i != from && (match.newOf(i) < 0 || (i < from) != (match.newOf(i) < moved));
            if (passed && other != null && (run.changesInputOf(other) || other.changesInputOf(run))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Statements from one that opens a canvas or a file to the one that closes it only work together. Returns the place
     * of the last of those that begin at a step, which is the step itself if it opens nothing, or nothing closes that.
     */
    int endOfGroup(int first) {
        int open = 0;
        for (int i = first; i < steps.size(); i++) {
            Effects last = steps.get(i).last();
            open += last == null ? 0 : last.leftOpen;
            if (open <= 0) {
                return i;
            }
        }
        return first;
    }
}
