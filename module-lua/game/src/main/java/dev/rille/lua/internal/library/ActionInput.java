package dev.rille.lua.internal.library;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * The host's half of {@code rille.actions}. It follows every key, button and stick, so a game's controls hold no state
 * but their bindings. Each query begins with a player's devices: true for the keyboard, and then a gamepad's index, nil
 * for all gamepads or false for none.
 */
final class ActionInput {
    static final int KEYBOARD = Input.GAMEPADS;

    private final Input input;
    private final Bindings bindings = new Bindings();
    /** For each binding, its switch on each device that has it. */
    private final Switch[][] byBinding =
            IntStream.range(0, Bindings.COUNT).mapToObj(ActionInput::switchesOf).toArray(Switch[][]::new);

    private final Switch[] all =
            Arrays.stream(byBinding).flatMap(Arrays::stream).toArray(Switch[]::new);
    /** For each device, the number of the last frame with a press on it. */
    private final long[] lastUse = new long[KEYBOARD + 1];

    /** Each binding that an action has had. */
    private final BitSet claimed = new BitSet();

    private long frame;
    private boolean inStep;

    ActionInput(Input input) {
        this.input = input;
        // What is held by now is no press.
        for (Switch each : all) {
            each.beginFrame(input);
            each.beginFrame(input);
        }
    }

    private static Switch[] switchesOf(int binding) {
        return (binding < Bindings.FIRST_ON_GAMEPAD ? IntStream.of(KEYBOARD) : IntStream.range(0, Input.GAMEPADS))
                .mapToObj(device -> new Switch(binding, device))
                .toArray(Switch[]::new);
    }

    LuaValue functions(LuaState lua) {
        Table functions = new Table();
        BiConsumer<String, Builtin.Body> offer = (name, body) -> functions.rawset(name, new Builtin(lua, name, body));
        offer.accept("find_binding", args -> find(args.get(1)));
        offer.accept("claim", this::claim);
        offer.accept(
                "is_key_claimed",
                args -> LuaValue.valueOf(isKey(args.integer(1)) && claimed.get((int) args.integer(1))));
        offer.accept("state", this::state);
        offer.accept("strength", this::strength);
        offer.accept("take_press", this::takePress);
        offer.accept("last_gamepad", this::lastGamepad);
        return functions;
    }

    void beginFrame() {
        frame++;
        inStep = false;
        for (Switch each : all) {
            each.beginFrame(input);
            if (each.isPressedInFrame()) {
                lastUse[each.device] = frame;
            }
        }
    }

    void passToSteps(boolean paused) {
        for (Switch each : all) {
            each.passToSteps(paused);
        }
    }

    void beginStep() {
        inStep = true;
        for (Switch each : all) {
            each.beginStep();
        }
    }

    void endSteps() {
        inStep = false;
    }

    private static boolean isPlayers(int device, Arguments args) {
        if (device == KEYBOARD) {
            return args.isTruthy(1);
        }
        return args.isNil(2) || (args.isNumber(2) && args.number(2) == device);
    }

    private Varargs find(LuaValue name) {
        int binding = bindings.find(name);
        return binding < 0 ? Results.failure(bindings.whyNotFound(name)) : LuaValue.valueOf(bindings.name(binding));
    }

    private Switch[] switchesNamed(LuaValue name) {
        int binding = bindings.find(name);
        if (binding < 0) {
            throw new GameException(bindings.whyNotFound(name));
        }
        return byBinding[binding];
    }

    private static boolean isKey(long code) {
        return code > 0 && code < Key.CODE_LIMIT;
    }

    private LuaValue claim(Arguments args) {
        LuaValue list = args.table(1);
        for (int i = list.rawlen(); i > 0; i--) {
            claimed.set(switchesNamed(list.rawget(i))[0].binding);
        }
        return LuaValue.NONE;
    }

    /** Hides a press from all actions. It takes a key's code, or a binding's name and a gamepad's index if it needs one. */
    void usePress(Arguments args) {
        if (!args.isNumber(1)) {
            switchesNamed(args.get(1))[args.isNil(2) ? 0 : (int) args.integer(2)].hidePress();
        } else if (isKey(args.integer(1))) {
            byBinding[(int) args.integer(1)][0].hidePress();
        }
    }

    /** Returns a {@code BUTTON_} constant for a list of bindings. */
    @SuppressWarnings("EnumOrdinal") // The constants are the ordinals.
    private LuaValue state(Arguments args) {
        LuaValue list = args.table(3);
        boolean down = false;
        boolean wasDown = false;
        for (int i = list.rawlen(); i > 0; i--) {
            for (Switch each : switchesNamed(list.rawget(i))) {
                if (isPlayers(each.device, args)) {
                    down |= each.isDown(inStep);
                    wasDown |= each.wasDown(inStep);
                }
            }
        }
        ButtonState state = down
                ? wasDown ? ButtonState.DOWN : ButtonState.PRESSED
                : wasDown ? ButtonState.RELEASED : ButtonState.UP;
        return LuaValue.valueOf(state.ordinal());
    }

    /** Returns how far the strongest of a list of bindings is pushed, with no dead zone. */
    private LuaValue strength(Arguments args) {
        LuaValue list = args.table(3);
        float strongest = 0;
        for (int i = list.rawlen(); i > 0; i--) {
            for (Switch each : switchesNamed(list.rawget(i))) {
                strongest = isPlayers(each.device, args) ? Math.max(strongest, each.strength(inStep)) : strongest;
            }
        }
        return LuaValue.valueOf(strongest);
    }

    /** Hides one of this frame's presses from all actions, and returns its name. A slanted stick gives its main direction first. */
    private LuaValue takePress(Arguments args) {
        Switch taken = null;
        for (Switch each : all) {
            if (each.isPressedInFrame()
                    && isPlayers(each.device, args)
                    && (taken == null || each.strength(false) > taken.strength(false))) {
                taken = each;
            }
        }
        if (taken == null) {
            return LuaValue.NIL;
        }
        taken.hidePress();
        return LuaValue.valueOf(bindings.name(taken.binding));
    }

    /** Returns nil if the player's last press was on the keyboard, or if there has been none. */
    private LuaValue lastGamepad(Arguments args) {
        int last = KEYBOARD;
        long latest = 0;
        for (int device = 0; device <= KEYBOARD; device++) {
            if (isPlayers(device, args) && lastUse[device] > latest) {
                last = device;
                latest = lastUse[device];
            }
        }
        return last == KEYBOARD ? LuaValue.NIL : LuaValue.valueOf(last);
    }
}
