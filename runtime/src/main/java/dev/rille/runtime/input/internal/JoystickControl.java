package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.internal.FullBlock.*;

import dev.rille.loader.AssetFiles;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Joystick;
import dev.rille.runtime.input.Joysticks;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.joml.Vector2i;

/** Reads the joysticks from the frame's block, and keeps the mappings that the game has loaded. */
public final class JoystickControl implements Joysticks, Subject {
    private static final int BAD_LINES_SHOWN = 20;

    private final InputState input;
    private final AssetFiles files;
    private final String platform;
    private final Consumer<GamepadMappings> device;
    private final Consumer<String> warnings;
    private GamepadMappings mappings = GamepadMappings.NONE;

    public JoystickControl(
            InputState input,
            AssetFiles files,
            String platform,
            Consumer<GamepadMappings> device,
            Consumer<String> warnings) {
        this.input = input;
        this.files = files;
        this.platform = platform;
        this.device = device;
        this.warnings = warnings;
    }

    private static boolean exists(int joystick, int control, int limit) {
        return isBelow(joystick, MAX_JOYSTICKS) && isBelow(control, limit);
    }

    @Override
    public Optional<Joystick> get(int joystick) {
        return Optional.ofNullable(input.pending().joysticks().describe(input.fullBlock(), joystick));
    }

    @Override
    public float axis(int joystick, int axis) {
        ByteBuffer block = input.fullBlock();
        return exists(joystick, axis, MAX_AXES) ? block.getFloat(joystickAt(joystick) + JOYSTICK_AXES + 4 * axis) : 0;
    }

    @Override
    public ButtonState button(int joystick, int button) {
        ByteBuffer block = input.fullBlock();
        return exists(joystick, button, MAX_BUTTONS)
                ? PendingButtons.stateAt(block, joystickAt(joystick) + JOYSTICK_BUTTONS + button)
                : ButtonState.UP;
    }

    @Override
    public Vector2i hat(int joystick, int hat, Vector2i out) {
        ByteBuffer block = input.fullBlock();
        int at = joystickAt(joystick) + JOYSTICK_HATS + 2 * hat;
        return exists(joystick, hat, MAX_HATS) ? out.set(block.get(at), block.get(at + 1)) : out.zero();
    }

    @Override
    public int loadMappings(String path) {
        input.checkThread();
        AtomicInteger badLines = new AtomicInteger();
        GamepadMappings loaded = GamepadMappings.parse(files.read(path), platform, (reason, line) -> {
            if (badLines.incrementAndGet() <= BAD_LINES_SHOWN) {
                warnings.accept(path + ":" + line + ": " + reason);
            }
        });
        if (badLines.get() > BAD_LINES_SHOWN) {
            warnings.accept(path + ": " + (badLines.get() - BAD_LINES_SHOWN) + " more lines are not mappings");
        }
        use(mappings.with(loaded));
        return loaded.size();
    }

    private void use(GamepadMappings changed) {
        mappings = changed;
        device.accept(changed);
    }

    @Override
    public Runnable saveForReload() {
        GamepadMappings saved = mappings;
        return () -> use(saved);
    }
}
