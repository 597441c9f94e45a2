package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.*;
import static dev.rille.runtime.input.internal.FullBlock.*;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.Keystroke;
import dev.rille.runtime.input.MouseButton;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** The input of the current frame, or of the current fixed step. */
@SuppressWarnings("EnumOrdinal") // These enums document their order as their numbering.
public final class InputState implements Input {
    private final Owner owner = new Owner();
    private final ByteBuffer block = FullBlock.create();
    private final PendingInput pending = new PendingInput();
    private final Vector2f frameDelta = new Vector2f();

    private StepInput steps = new StepInput();
    /** The frame's block, while a step's takes its place. */
    private final byte[] setAside = new byte[FullBlock.SIZE];

    private int setAsideBytes;
    private final Vector2f stepDelta = new Vector2f();
    /** The block has the pointer in the window's pixels, so that it does not depend on what the game sets. */
    private final PointerMapping screen;

    private boolean inStep;
    private @Nullable ByteBuffer given;

    /** For input that no game's screen goes with. */
    public InputState() {
        this(new PointerMapping() {});
    }

    public InputState(PointerMapping screen) {
        this.screen = screen;
    }

    /** Takes the events for the next frame. */
    public PendingInput pending() {
        return pending;
    }

    void checkThread() {
        owner.check();
    }

    ByteBuffer fullBlock() {
        owner.check();
        return block;
    }

    /** The files that are dropped on a host are numbered from 0. This frame's start at this number. */
    public int firstDrop() {
        return block.getInt(DROPS);
    }

    public int endOfDrops() {
        return block.getInt(DROPS + 4);
    }

    public String droppedFile(int drop) {
        return pending.droppedFile(drop);
    }

    /** Starts a frame, which is paused if no game time passes in it. */
    public void beginFrame(boolean paused) {
        float x = block.getFloat(MOUSE);
        float y = block.getFloat(MOUSE + 4);
        if (given == null) {
            pending.moveTo(block);
        } else {
            block.put(0, given, 0, pending.usedBytes());
            given = null;
        }
        frameDelta.set(block.getFloat(MOUSE) - x, block.getFloat(MOUSE + 4) - y);
        steps.collect(block, frameDelta, paused, pending.joysticks().used());
    }

    /** Begins a run with this block. Fixed steps forget what they have not seen yet. */
    public void restart(byte[] first) {
        block.put(0, first);
        frameDelta.zero();
        steps = new StepInput();
    }

    /** Starts a frame with a block that was recorded. The events that are waiting stay so. */
    public void beginFrame(byte[] recorded, boolean paused) {
        ByteBuffer waiting = given;
        given = ByteBuffer.wrap(recorded);
        beginFrame(paused);
        given = waiting;
    }

    /** Puts the pointer where it really is, so that the next frame does not see it leap there. */
    public void catchUpWithMouse() {
        byte[] moved = bytes().clone();
        pending.copyMouseTo(moved);
        beginFrame(moved, true);
    }

    /** The frame's {@link FullBlock} itself. */
    @SuppressWarnings("ByteBufferBackingArray") // It comes from allocate.
    public byte[] bytes() {
        return block.array();
    }

    /** Shows what has happened since the last fixed step, until {@link #endStep}. */
    public void beginStep() {
        setAsideBytes = pending.usedBytes();
        block.get(0, setAside, 0, setAsideBytes);
        steps.take(block, stepDelta);
        inStep = true;
    }

    public void endStep() {
        block.put(0, setAside, 0, setAsideBytes);
        inStep = false;
    }

    private ButtonState state(int at) {
        owner.check();
        return PendingButtons.stateAt(block, at);
    }

    private int count(int queue) {
        owner.check();
        return CodeQueue.count(block, queue);
    }

    private int code(int queue, int index) {
        owner.check();
        return CodeQueue.get(block, queue, index);
    }

    @Override
    public ButtonState key(int code) {
        owner.check();
        return code >= 0 && code < Key.CODE_LIMIT ? state(KEYS + code) : ButtonState.UP;
    }

    @Override
    public boolean isKeyRepeated(int code) {
        return key(code) == ButtonState.PRESSED || Keystrokes.hasRepeat(block, code);
    }

    @Override
    public List<Keystroke> keystrokes() {
        owner.check();
        return Keystrokes.read(block);
    }

    @Override
    public ButtonState button(MouseButton button) {
        owner.check();
        return state(BUTTONS + button.ordinal());
    }

    @Override
    public ButtonState gamepadButton(int pad, GamepadButton button) {
        return isBelow(pad, Input.GAMEPADS) ? state(gamepadAt(pad) + button.ordinal()) : ButtonState.UP;
    }

    @Override
    public float gamepadAxis(int pad, GamepadAxis axis) {
        owner.check();
        return isBelow(pad, Input.GAMEPADS) ? block.getFloat(gamepadAt(pad) + GAMEPAD_AXES + 4 * axis.ordinal()) : 0;
    }

    @Override
    public boolean isGamepadConnected(int pad) {
        owner.check();
        return isBelow(pad, Input.GAMEPADS) && block.get(gamepadAt(pad) + GAMEPAD_CONNECTED) != 0;
    }

    /** Takes a whole block for the next frame, in place of events. */
    public void give(ByteBuffer whole) {
        if (whole.limit() < BYTES
                || whole.duplicate().order(ByteOrder.LITTLE_ENDIAN).getInt(VERSION) != 1) {
            throw new ArgumentException("block", "must be " + BYTES + " bytes of version 1");
        }
        given = FullBlock.create().put(0, whole, 0, BYTES);
        Keystrokes.derive(given);
    }

    @Override
    public ByteBuffer block() {
        owner.check();
        return block.slice(0, BYTES).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public boolean isFocused() {
        owner.check();
        return block.get(FOCUSED) != 0;
    }

    public boolean asksToClose() {
        return block.get(CLOSE) != 0;
    }

    @Override
    public float mouseX() {
        owner.check();
        return screen.fromWindowX(block.getFloat(MOUSE));
    }

    @Override
    public float mouseY() {
        owner.check();
        return screen.fromWindowY(block.getFloat(MOUSE + 4));
    }

    @Override
    public Vector2f mouseDelta(Vector2f out) {
        return screen.scaleMovement(windowMouseDelta(out));
    }

    @Override
    public Vector2f windowMouseDelta(Vector2f out) {
        owner.check();
        return out.set(inStep ? stepDelta : frameDelta);
    }

    @Override
    public float wheel() {
        owner.check();
        return block.getFloat(MOUSE + 8);
    }

    @Override
    public int pressedKeyCount() {
        return count(PRESSED_KEYS);
    }

    @Override
    public int pressedKey(int index) {
        return code(PRESSED_KEYS, index);
    }

    @Override
    public int typedCount() {
        return count(TYPED);
    }

    @Override
    public int typed(int index) {
        return code(TYPED, index);
    }
}
