package dev.rille.lua.internal.profile;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Sampler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.*;
import java.util.List;

/** Where the Lua of all of a game's runs has spent its time. Any thread may ask for the results. */
public final class Profile implements Sampler {
    private final Rows rows = new Rows();
    private final StackReader stacks = new StackReader(rows);
    private final Timeline timeline;
    private boolean begun;
    private long samples;
    private long frames;

    public Profile() {
        this(Timeline.ROOM);
    }

    Profile(int room) {
        timeline = new Timeline(rows.omitted, room);
    }

    synchronized void beginRun() {
        begun = true;
        rows.beginRun();
    }

    synchronized void countFrame() {
        frames++;
    }

    public synchronized boolean hasBegun() {
        return begun;
    }

    @Override
    public synchronized void sample(Frame frame, long weight) {
        Row running = rows.of(requireNonNull(frame.proto()));
        List<Row> stack = stacks.read(frame, running);
        timeline.add(stack, weight);
        running.addSelf(CallStack.line(frame), weight);
        samples++;
        for (Row row : stack) {
            if (row.countedIn != samples) {
                row.countedIn = samples;
                row.total += weight;
            }
        }
    }

    public synchronized void writeSpeedscope(String title, OutputStream out) throws IOException {
        Speedscope.write(title, timeline.samples(), out);
    }

    /** The most costly functions, as a table for a terminal. */
    public synchronized String summary() {
        return Summary.of(rows.all(), frames);
    }
}
