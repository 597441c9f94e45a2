package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.source.SourceDiff;
import dev.rille.lua.internal.reload.trace.Effects;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's statements in their new order, each with the record of its last run, and the removed ones where they were. */
record FileEdit(LoadedFile file, List<Step> steps) {
    /**
     * One statement.
     *
     * @param index its place in the file's outline, or -1 if it was removed
     * @param last null if it has not run before
     */
    record Step(int index, @Nullable Effects last, boolean isEdited, boolean isMoved) {
        boolean isRemoved() {
            return index < 0;
        }
    }

    static FileEdit unchanged(LoadedFile file) {
        return new FileEdit(
                file,
                IntStream.range(0, file.effects.size())
                        .mapToObj(i -> new Step(i, file.effects.get(i), false, false))
                        .toList());
    }

    private static Step removal(@Nullable Effects last) {
        return new Step(-1, last, true, false);
    }

    /** The file must still have its old outline. */
    static FileEdit of(LoadedFile file, Outline edited, SourceDiff diff) {
        List<Step> steps = new ArrayList<>();
        BitSet moved = diff.statements.moved();
        int nextOld = 0;
        for (int i = 0; i <= edited.statements.size(); i++) {
            boolean atEnd = i == edited.statements.size();
            int old = atEnd ? -1 : diff.statements.oldOf(i);
            int passed = atEnd ? file.effects.size() : moved.get(i) ? -1 : old;
            for (;
                    nextOld < file.effects.size() && (nextOld <= passed || diff.statements.newOf(nextOld) < 0);
                    nextOld++) {
                if (diff.statements.newOf(nextOld) < 0 && file.effects.get(nextOld) != null) {
                    steps.add(removal(file.effects.get(nextOld)));
                }
            }
            if (!atEnd) {
                steps.add(new Step(i, old < 0 ? null : file.effects.get(old), diff.isEdited(i), moved.get(i)));
            }
        }
        return new FileEdit(file, steps);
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
