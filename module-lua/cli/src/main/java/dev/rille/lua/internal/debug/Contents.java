package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.debug.Container.Slot;
import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.lib.FrameLocals;
import dev.rille.lua.internal.engine.lib.FrameLocals.Local;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Activation;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.script.ScriptRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Lists what is in frames, tables and functions. It reads and writes raw, so no script can run. */
final class Contents {
    private final ScriptRun run;
    private final ValueText text;
    private Table builtIns = new Table();

    Contents(ScriptRun run, ValueText text) {
        this.run = run;
        this.text = text;
    }

    /** The game's few globals would be lost among these. */
    void noteBuiltIns() {
        builtIns = run.lua().globals().copy();
    }

    Container locals(Frame frame) {
        return Container.of(() -> {
            List<Slot> slots = slotsOf(Objects.requireNonNullElse(FrameLocals.named(frame), List.of()));
            Activation call = frame.activation();
            if (call != null && call.dots.narg() > 0) {
                slots.add(new Slot("...", Table.listOf(call.dots), "({...})", null));
            }
            return slots;
        });
    }

    Container upvalues(Frame frame) {
        return Container.of(() -> slotsOf(FrameLocals.upvalues(frame)));
    }

    Container entryLocals() {
        return Container.of(() -> slotsOf(run.topLevelLocals().apply(null).entrySet().stream()
                .map(local -> new Local(local.getKey(), local.getValue().get(), local.getValue()::set))
                .toList()));
    }

    /** Names must differ, since the editor sets a variable by its name. */
    private List<Slot> slotsOf(List<Local> variables) {
        List<Slot> slots = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (int i = variables.size() - 1; i >= 0; i--) {
            Local local = variables.get(i);
            String name = LuaText.decode(local.name());
            int hiddenBy = seen.merge(name, 1, Integer::sum) - 1;
            if (!name.equals("_ENV") || !local.value().raweq(run.lua().globals())) {
                slots.add(new Slot(
                        hiddenBy == 0 ? name : name + " (outer " + hiddenBy + ")",
                        Values.settle(local.value()),
                        hiddenBy == 0 ? name : null,
                        local.setter()));
            }
        }
        Collections.reverse(slots);
        return slots;
    }

    Container globals() {
        Table globals = run.lua().globals();
        return Container.named(() -> Stream.concat(
                keysOf(
                                globals,
                                cursor -> !Values.rawEquals(
                                        Values.settle(globals.slotAt(cursor)), builtIns.rawget(globals.keyAt(cursor))))
                        .map(key -> () -> slot(globals, key, "")),
                Stream.of(() -> new Slot("_G", globals, "_G", null))));
    }

    /** Returns null for a value with nothing in it. */
    @Nullable
    Container inside(LuaValue value, @Nullable String path) {
        if (value instanceof Table table) {
            return entries(table, path);
        }
        if (value instanceof Closure function) {
            Supplier<List<Slot>> upvalues = () -> slotsOf(upvaluesOf(function)).stream()
                    .map(slot -> new Slot(slot.name(), slot.value(), null, slot.setter()))
                    .toList();
            return upvalues.get().isEmpty() ? null : Container.of(upvalues);
        }
        return value.isuserdata() && run.lua().metatableOf(value) != null
                ? Container.named(() -> metatableOf(value, path))
                : null;
    }

    private static List<Local> upvaluesOf(Closure function) {
        List<FunctionCode.UpvalueSource> named = function.proto().code.upvalues;
        Upvalue[] boxes = function.upvalues();
        return IntStream.range(0, Math.min(named.size(), boxes.length))
                .mapToObj(i -> new Local(named.get(i).name(), boxes[i].get(), boxes[i]::set))
                .toList();
    }

    private Container entries(Table table, @Nullable String path) {
        int items = table.rawlen();
        IntPredicate isField = cursor -> {
            double key = table.numberKeyAt(cursor);
            return !(key >= 1 && key <= items && key == Math.rint(key));
        };
        return new Container(
                items,
                index -> slot(table, LuaValue.valueOf(index), path),
                () -> Stream.concat(
                        keysOf(table, isField).map(key -> () -> slot(table, key, path)), metatableOf(table, path)));
    }

    private static Stream<LuaValue> keysOf(Table table, IntPredicate atCursor) {
        return IntStream.iterate(table.advance(0), cursor -> cursor >= 0, table::advance)
                .filter(atCursor)
                .mapToObj(table::keyAt);
    }

    /** The path of the globals is empty. */
    private Slot slot(Table table, LuaValue key, @Nullable String path) {
        String name = text.ofKey(key);
        boolean literal = key.isstring() || key.isboolean();
        String own = path == null || !literal
                ? null
                : name.startsWith("[")
                        ? (path.isEmpty() ? "_G" : path) + name
                        : path.isEmpty() ? name : path + "." + name;
        return new Slot(name, Values.settle(table.rawget(key)), own, value -> table.rawset(key, value));
    }

    private Stream<Supplier<Slot>> metatableOf(LuaValue value, @Nullable String path) {
        return Stream.ofNullable(run.lua().metatableOf(value))
                .map(metatable -> () ->
                        new Slot("(metatable)", metatable, path == null ? null : "getmetatable(" + path + ")", null));
    }
}
