package dev.rille.runtime.frame.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.frame.Phase;
import java.util.Arrays;

/** A lane for each phase, so that the drain needs no sorting. */
@SuppressWarnings("EnumOrdinal") // The ordinals never outlive a frame.
public final class CommandBuffer implements Commands {
    private static final int MAX_TEXT_LENGTH = 1 << 20;

    private final Colors colors;
    private final CommandLane[] lanes = new CommandLane[Phase.values().length];
    private int count;
    private boolean drained;

    public CommandBuffer(Colors colors) {
        this.colors = colors;
        Arrays.setAll(lanes, phase -> new CommandLane());
    }

    /** Starts a record. The caller then puts exactly the numbers of its type. */
    public CommandLane append(CommandType type, long handle, long color) {
        return append(type, handle, color, 0);
    }

    /** Starts a record. The caller then puts the numbers of its type, and the text. */
    public CommandLane append(CommandType type, long handle, long color, int textLength) {
        int rgba = colors.packed(color);
        if (textLength > MAX_TEXT_LENGTH) {
            throw new ArgumentException("text", "longer than " + MAX_TEXT_LENGTH + " characters");
        }
        beginFrame();
        if (count == MAX_PER_FRAME) {
            throw new GameException("more than " + MAX_PER_FRAME + " commands in one frame");
        }
        CommandLane lane = lanes[type.phase().ordinal()];
        lane.begin(type.ordinal(), type.fields().size(), textLength, handle, rgba);
        count++;
        return lane;
    }

    /** Forgets the last frame. Commands appended since its drain, or before the first, are kept. */
    public void beginFrame() {
        if (drained) {
            drained = false;
            count = 0;
            for (CommandLane lane : lanes) {
                lane.size = 0;
            }
        }
    }

    public void afterDrain() {
        drained = true;
    }

    @Override
    public void clear(long color) {
        append(CommandType.CLEAR, 0, color);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public CommandCursor read(Phase phase) {
        return new CommandCursor(lanes[phase.ordinal()]);
    }
}
