package dev.rille.runtime.frame.internal;

/** Takes the 3D commands in place of the frame for a while, and keeps them for the drain. */
public final class Diverted3d {
    private final CommandBuffer buffer;
    private final CommandLane lane = new CommandLane();
    private final CommandCursor cursor = new CommandCursor(lane);
    private CommandLane outer = lane;

    public Diverted3d(CommandBuffer buffer) {
        this.buffer = buffer;
    }

    public void start() {
        lane.cutTo(0);
        outer = buffer.divert3d(lane);
    }

    /** Does nothing if the frame's commands were discarded meanwhile. */
    public void stop() {
        if (buffer.lane3d() == lane) {
            buffer.divert3d(outer);
        }
    }

    public CommandCursor commands() {
        return cursor;
    }
}
