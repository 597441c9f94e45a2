package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.*;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.InputBlock;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.Keystroke;
import dev.rille.runtime.input.MouseButton;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Collects events as they come, and writes them to the block at the start of the next frame. */
@SuppressWarnings("EnumOrdinal") // These enums document their order as their numbering.
public final class InputState implements Input, InputFeed {
    /** Keeps a burst of taps from echoing on for many frames. */
    private static final int MAX_WAITING_CHANGES = 4;

    private static final int CONNECTED = 15;
    private static final int AXES = 16;
    private static final List<ButtonState> STATES = List.of(ButtonState.values());

    private final Owner owner = new Owner();
    private final ByteBuffer block = newBlock();
    /** What the events so far add up to. A key or button has 1 here while it is held. */
    private final ByteBuffer next = newBlock();
    /** Each key or button shows at most one change in a frame, and further changes wait. */
    private final byte[] waitingChanges = new byte[FullBlock.SIZE];

    private final byte[] previous = new byte[FullBlock.SIZE];
    private final CodeQueue pressedKeys = new CodeQueue(PRESSED_KEYS);
    private final CodeQueue typed = new CodeQueue(TYPED);
    private final CodeQueue keystrokes = new CodeQueue(FullBlock.KEYSTROKES);
    private final Vector2f frameDelta = new Vector2f();

    private StepInput steps = new StepInput();
    /** The frame's block, while a step's takes its place. */
    private final byte[] setAside = new byte[FullBlock.SIZE];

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

    private static ByteBuffer newBlock() {
        return ByteBuffer.allocate(FullBlock.SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(VERSION, 1)
                .put(FOCUSED, (byte) 1);
    }

    /** Starts a frame, which is paused if no game time passes in it. */
    public void beginFrame(boolean paused) {
        float x = block.getFloat(MOUSE);
        float y = block.getFloat(MOUSE + 4);
        fillBlock();
        frameDelta.set(block.getFloat(MOUSE) - x, block.getFloat(MOUSE + 4) - y);
        steps.collect(block, frameDelta, paused);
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
        next.get(MOUSE, moved, MOUSE, 8);
        beginFrame(moved, true);
    }

    /** The frame's {@link FullBlock} itself. */
    @SuppressWarnings("ByteBufferBackingArray") // It comes from allocate.
    public byte[] bytes() {
        return block.array();
    }

    /** Tells whether a key has been pressed since the last frame, and if so hides that from the game. */
    public boolean takePress(Key key) {
        if (!pressedKeys.remove(key.code())) {
            return false;
        }
        keystrokes.removeIf(stroke -> Keystrokes.is(stroke, Keystrokes.PRESS, key.code()));
        next.put(KEYS + key.code(), (byte) 0);
        waitingChanges[KEYS + key.code()] = 0;
        return true;
    }

    /** Tells whether a key has been down at any time since the last frame. */
    public boolean wasHeld(Key key) {
        return next.get(KEYS + key.code()) != 0 || waitingChanges[KEYS + key.code()] > 0;
    }

    /** Forgets the events since the last frame, but not what is held. Returns true if one of them asked to close. */
    public boolean dropEvents() {
        boolean closes = next.get(CLOSE) != 0;
        Arrays.fill(waitingChanges, (byte) 0);
        pressedKeys.clear();
        typed.clear();
        keystrokes.clear();
        next.putFloat(MOUSE + 8, 0).put(CLOSE, (byte) 0);
        return closes;
    }

    /** Shows what has happened since the last fixed step, until {@link #endStep}. */
    public void beginStep() {
        block.get(0, setAside);
        steps.take(block, stepDelta);
        inStep = true;
    }

    public void endStep() {
        block.put(0, setAside);
        inStep = false;
    }

    private void fillBlock() {
        if (given != null) {
            block.put(0, given, 0, FullBlock.SIZE);
            given = null;
            return;
        }
        block.get(0, previous).put(0, next, 0, FullBlock.SIZE);
        advance(BUTTONS, FOCUSED - BUTTONS);
        advance(KEYS, Key.CODE_LIMIT);
        for (int pad = 0; pad < Input.GAMEPADS; pad++) {
            advance(gamepadAt(pad), CONNECTED);
        }
        pressedKeys.moveTo(block);
        typed.moveTo(block);
        keystrokes.moveTo(block);
        next.putFloat(MOUSE + 8, 0).put(CLOSE, (byte) 0);
    }

    private void advance(int first, int count) {
        for (int at = first; at < first + count; at++) {
            boolean wasDown = STATES.get(previous[at] & 3).isDown();
            boolean changes = waitingChanges[at] > 0 || wasDown != (next.get(at) != 0);
            waitingChanges[at] = (byte) Math.max(0, waitingChanges[at] - 1);
            block.put(at, (byte) stateAfter(wasDown, changes).ordinal());
        }
    }

    static ButtonState stateAfter(boolean wasDown, boolean changes) {
        return changes
                ? wasDown ? ButtonState.RELEASED : ButtonState.PRESSED
                : wasDown ? ButtonState.DOWN : ButtonState.UP;
    }

    private static boolean isGamepad(int pad) {
        return pad >= 0 && pad < Input.GAMEPADS;
    }

    private static int gamepadAt(int pad) {
        return InputBlock.GAMEPADS + pad * GAMEPAD_BYTES;
    }

    private boolean set(int at, boolean down) {
        if ((next.get(at) != 0) == down) {
            return false;
        }
        next.put(at, (byte) (down ? 1 : 0));
        waitingChanges[at] = (byte) (waitingChanges[at] + (waitingChanges[at] == MAX_WAITING_CHANGES ? -1 : 1));
        return true;
    }

    private void releaseAll(int first, int count) {
        IntStream.range(first, first + count).forEach(at -> set(at, false));
    }

    private ButtonState state(int at) {
        owner.check();
        return stateAt(block, at);
    }

    static ButtonState stateAt(ByteBuffer block, int at) {
        return STATES.get(block.get(at) & 3);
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
    public void key(int code, boolean down) {
        owner.check();
        if (code > 0 && code < Key.CODE_LIMIT && set(KEYS + code, down) && down) {
            pressedKeys.add(code);
            keystrokes.add(Keystrokes.pack(Keystrokes.PRESS, code, next));
        }
    }

    @Override
    public void repeatKey(int code) {
        owner.check();
        if (code > 0 && code < Key.CODE_LIMIT) {
            keystrokes.add(Keystrokes.pack(Keystrokes.REPEAT, code, next));
        }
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
    public void button(MouseButton button, boolean down) {
        owner.check();
        set(BUTTONS + button.ordinal(), down);
    }

    @Override
    public void moveMouse(float x, float y) {
        owner.check();
        next.putFloat(MOUSE, x).putFloat(MOUSE + 4, y);
    }

    @Override
    public void turnWheel(float amount) {
        owner.check();
        next.putFloat(MOUSE + 8, next.getFloat(MOUSE + 8) + amount);
    }

    @Override
    public void type(int codePoint) {
        owner.check();
        if (Character.isValidCodePoint(codePoint)) {
            typed.add(codePoint);
            keystrokes.add(Keystrokes.pack(Keystrokes.TEXT, codePoint, next));
        }
    }

    @Override
    public void focus(boolean focused) {
        owner.check();
        next.put(FOCUSED, (byte) (focused ? 1 : 0));
        if (!focused) {
            releaseAll(BUTTONS, FOCUSED - BUTTONS);
            releaseAll(KEYS, Key.CODE_LIMIT);
        }
    }

    @Override
    public void askToClose() {
        owner.check();
        next.put(CLOSE, (byte) 1);
    }

    @Override
    public void gamepad(int pad, boolean connected) {
        if (isGamepad(pad) && connected) {
            next.put(gamepadAt(pad) + CONNECTED, (byte) 1);
        } else if (isGamepad(pad)) {
            releaseAll(gamepadAt(pad), CONNECTED);
            next.put(gamepadAt(pad) + CONNECTED, new byte[GAMEPAD_BYTES - CONNECTED]);
        }
    }

    @Override
    public ButtonState gamepadButton(int pad, GamepadButton button) {
        return isGamepad(pad) ? state(gamepadAt(pad) + button.ordinal()) : ButtonState.UP;
    }

    @Override
    public void gamepadButton(int pad, GamepadButton button, boolean down) {
        gamepad(pad, true);
        if (isGamepad(pad)) {
            set(gamepadAt(pad) + button.ordinal(), down);
        }
    }

    @Override
    public float gamepadAxis(int pad, GamepadAxis axis) {
        owner.check();
        return isGamepad(pad) ? block.getFloat(gamepadAt(pad) + AXES + 4 * axis.ordinal()) : 0;
    }

    @Override
    public void gamepadAxis(int pad, GamepadAxis axis, float value) {
        owner.check();
        gamepad(pad, true);
        if (isGamepad(pad)) {
            next.putFloat(gamepadAt(pad) + AXES + 4 * axis.ordinal(), value);
        }
    }

    @Override
    public boolean isGamepadConnected(int pad) {
        owner.check();
        return isGamepad(pad) && block.get(gamepadAt(pad) + CONNECTED) != 0;
    }

    /** Takes a whole block for the next frame, in place of events. */
    public void give(ByteBuffer whole) {
        if (whole.limit() < BYTES
                || whole.duplicate().order(ByteOrder.LITTLE_ENDIAN).getInt(VERSION) != 1) {
            throw new ArgumentException("block", "must be " + BYTES + " bytes of version 1");
        }
        given = newBlock().put(0, whole, 0, BYTES);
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
        owner.check();
        return screen.scaleMovement(out.set(inStep ? stepDelta : frameDelta));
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
