package dev.rille.lua.internal.profile;

import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Proto;
import java.util.*;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the Lua functions of a stack, through coroutines to those that resumed them. */
final class StackReader {
    static final int INNERMOST = 192;
    static final int OUTERMOST = 64;

    /** About as many frames as can be walked in a fiftieth of the time between two samples. */
    private static final int AFFORDABLE_DEPTH = 2000;

    private final Rows rows;
    private final Proto[] outermost = new Proto[OUTERMOST];
    private List<Row> last = List.of();
    private int reusesLeft;

    StackReader(Rows rows) {
        this.rows = rows;
    }

    /** Returns the rows, from the outermost to the running one. A very deep stack loses its middle. */
    List<Row> read(Frame top, Row running) {
        if (reusesLeft > 0
                && top.depth() > AFFORDABLE_DEPTH
                && last.get(last.size() - 1).equals(running)) {
            reusesLeft--;
            return last;
        }
        List<Row> stack = new ArrayList<>();
        int beyond = 0;
        for (Frame frame = top; frame != null; frame = below(frame)) {
            Proto code = frame.proto();
            if (code != null && stack.size() < INNERMOST) {
                stack.add(rows.of(code));
            } else if (code != null) {
                outermost[beyond++ % OUTERMOST] = code;
            }
        }
        if (beyond > OUTERMOST) {
            stack.add(rows.omitted);
        }
        for (int i = Math.max(0, beyond - OUTERMOST); i < beyond; i++) {
            stack.add(rows.of(outermost[i % OUTERMOST]));
        }
        Arrays.fill(outermost, null);
        Collections.reverse(stack);
        reusesLeft = beyond / AFFORDABLE_DEPTH;
        last = stack;
        return stack;
    }

    private static @Nullable Frame below(Frame frame) {
        Frame caller = CallStack.caller(frame);
        return caller != null ? caller : Coroutine.of(frame).resumer();
    }
}
