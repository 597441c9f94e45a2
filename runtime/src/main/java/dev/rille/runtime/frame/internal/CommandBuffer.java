package dev.rille.runtime.frame.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.frame.Phase;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lane for each phase, so that the drain needs no sorting.
 *
 * <p>Each {@link CommandType} is a method of the same name in a sink, such as {@link Draw2dSink}. A store calls that
 * method on a codec, which writes a record here. At the drain the codec reads the record, and calls the same method on
 * the renderer or the mixer. The method's parameters are the type's fields, in order and by name, except for these:
 *
 * <ul>
 *   <li>a {@code long} is the handle, and {@code int color} is the colour from {@link #rgba};
 *   <li>a text, or an array with its {@code length}, follows the fields, and is valid only during the call;
 *   <li>a {@code double} takes two fields.
 * </ul>
 */
@SuppressWarnings("EnumOrdinal") // The ordinals never outlive a frame.
public final class CommandBuffer implements Commands {
    /** What {@link CommandCursor#color} returns for a command that has no colour. */
    static final int NO_COLOR = 0xFFFFFFFF;

    public static final int MAX_TEXT_LENGTH = 1 << 20;

    private final Owner owner = new Owner();
    private final Colors colors;
    private final CommandLane[] lanes = new CommandLane[Phase.values().length];
    /** Where each phase's commands go: its lane, unless they are {@link HeldCommands held}. */
    private final CommandLane[] targets;

    private final Draw2dCommandCodec in2d = new Draw2dCommandCodec(this);
    private final Draw3dCommandCodec in3d = new Draw3dCommandCodec(this);
    private final AudioCommandCodec audio = new AudioCommandCodec(this);
    private int count;
    private int audioCount;
    private long drains;
    private boolean drained;
    private boolean overlaying;

    public CommandBuffer(Colors colors) {
        this.colors = colors;
        Arrays.setAll(lanes, phase -> new CommandLane());
        targets = lanes.clone();
    }

    public Draw2dCommandCodec in2d() {
        return in2d;
    }

    public Draw3dCommandCodec in3d() {
        return in3d;
    }

    public AudioCommandCodec audio() {
        return audio;
    }

    /** Resolves a colour's handle to what a command carries. */
    public int rgba(long color) {
        return colors.packed(color);
    }

    /** Starts a record. The caller then puts exactly the numbers of its type. */
    CommandLane append(CommandType type, long handle, int rgba) {
        return append(type, handle, rgba, 0);
    }

    /** Starts a record. The caller then puts the numbers of its type, and the text. */
    CommandLane append(CommandType type, long handle, int rgba, int textLength) {
        if (textLength > MAX_TEXT_LENGTH) {
            throw new ArgumentException("text", "longer than " + MAX_TEXT_LENGTH + " characters");
        }
        beginFrame();
        boolean onOverlay = overlaying && type.phase() == Phase.DRAW_2D;
        if (count == MAX_PER_FRAME && !onOverlay) {
            throw new GameException("more than " + MAX_PER_FRAME + " commands in one frame");
        }
        CommandLane lane = targets[(onOverlay ? Phase.OVERLAY : type.phase()).ordinal()];
        lane.begin(type.ordinal(), textLength, handle, rgba);
        count += onOverlay ? 0 : 1;
        audioCount += type.phase() == Phase.AUDIO ? 1 : 0;
        return lane;
    }

    CommandLane lane2d() {
        return targets[phase2d()];
    }

    /** Sends the 2D commands to another lane, and returns the one that they went to. */
    CommandLane divert2d(CommandLane lane) {
        beginFrame();
        CommandLane before = lane2d();
        targets[phase2d()] = lane;
        return before;
    }

    CommandLane lane3d() {
        return targets[Phase.DRAW_3D.ordinal()];
    }

    /** Sends the 3D commands to another lane, and returns the one that they went to. */
    CommandLane divert3d(CommandLane lane) {
        beginFrame();
        CommandLane before = lane3d();
        targets[Phase.DRAW_3D.ordinal()] = lane;
        return before;
    }

    /** A number that rises with each 3D command for the present target. */
    public int position3d() {
        beginFrame();
        return lane3d().size;
    }

    private int phase2d() {
        return (overlaying ? Phase.OVERLAY : Phase.DRAW_2D).ordinal();
    }

    /** Drops the commands that are held. */
    public void stopHolding() {
        System.arraycopy(lanes, 0, targets, 0, lanes.length);
    }

    /** How many frames have been drained. */
    public long drains() {
        return drains;
    }

    /** Forgets the last frame. Commands appended since its drain, or before the first, are kept. */
    public void beginFrame() {
        owner.check();
        if (drained) {
            drained = false;
            audioCount = 0;
            lanes[Phase.AUDIO.ordinal()].cutTo(0);
            discard();
        }
    }

    @Override
    public void discard() {
        owner.check();
        stopHolding();
        count = audioCount;
        for (int phase = 0; phase < lanes.length; phase++) {
            if (phase != Phase.AUDIO.ordinal()) {
                lanes[phase].cutTo(0);
            }
        }
    }

    /** Returns what drops the commands that are appended from now on. */
    public Runnable saveState() {
        beginFrame();
        int savedCount = count;
        int savedAudioCount = audioCount;
        int[] sizes = Arrays.stream(lanes).mapToInt(lane -> lane.size).toArray();
        return () -> {
            count = Math.min(count, savedCount);
            audioCount = savedAudioCount;
            IntStream.range(0, lanes.length).forEach(i -> lanes[i].cutTo(sizes[i]));
        };
    }

    @Override
    public void overlay(Runnable drawing) {
        owner.check();
        boolean before = overlaying;
        overlaying = true;
        try {
            drawing.run();
        } finally {
            overlaying = before;
        }
    }

    /** Tells whether the commands here are those of a frame that is over. */
    public boolean isDrained() {
        return drained;
    }

    public void afterDrain() {
        drained = true;
        drains++;
    }

    @Override
    public void clear(long color) {
        append(CommandType.CLEAR, 0, rgba(color));
    }

    @Override
    public int count() {
        owner.check();
        return count;
    }

    @Override
    public CommandCursor read(Phase phase) {
        owner.check();
        return new CommandCursor(lanes[phase.ordinal()]);
    }
}
