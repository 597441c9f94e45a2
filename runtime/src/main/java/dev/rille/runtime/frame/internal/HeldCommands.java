package dev.rille.runtime.frame.internal;

/** Holds 2D commands back from the frame, so that stretches of them can be let through in another order. */
public final class HeldCommands {
    private final CommandBuffer buffer;
    private final CommandLane held = new CommandLane();
    private CommandLane outer = held;

    public HeldCommands(CommandBuffer buffer) {
        this.buffer = buffer;
    }

    public void start() {
        held.cutTo(0);
        outer = buffer.divert2d(held);
    }

    /** Where the next command will start. */
    public int position() {
        return held.size;
    }

    /** Lets new commands through again. Returns false if the frame's commands were discarded meanwhile. */
    public boolean stop() {
        if (buffer.lane2d() != held) {
            return false;
        }
        buffer.divert2d(outer);
        return true;
    }

    /** Appends the held commands between two positions. */
    public void release(int from, int to) {
        outer.addAll(held, from, to);
    }
}
