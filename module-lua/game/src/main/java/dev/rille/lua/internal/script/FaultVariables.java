package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.lib.FrameLocals;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Frame;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The variables of the function that failed, as text. They are taken at the error, since undoing a reload changes them.
 *
 * @param place the file and the line that the function had reached
 */
record FaultVariables(String place, List<Variable> locals, List<Variable> upvalues) {
    static final FaultVariables NONE = new FaultVariables("", List.of(), List.of());

    record Variable(String name, String value) {}

    static FaultVariables of(Frame frame, ValueSketch sketch) {
        return new FaultVariables(
                LuaText.decode(CallStack.where(frame)).replaceFirst(": $", ""),
                sketches(Objects.requireNonNullElse(FrameLocals.named(frame), List.of()), sketch),
                sketches(FrameLocals.upvalues(frame), sketch));
    }

    /** Chooses those that a line of source names, and then the latest. They stay in their order. */
    static List<Variable> mostTelling(List<Variable> all, long count, String line) {
        List<String> words = List.of(line.split("\\W+", -1));
        Set<Variable> chosen = all.stream()
                .sorted(Comparator.comparing((Variable variable) -> words.contains(variable.name())))
                .skip(Math.max(0, all.size() - count))
                .collect(Collectors.toSet());
        return all.stream().filter(chosen::contains).toList();
    }

    /** Of two locals with one name, the later one hides the other. */
    private static List<Variable> sketches(List<FrameLocals.Local> variables, ValueSketch sketch) {
        Map<String, Variable> visible = new LinkedHashMap<>();
        for (FrameLocals.Local variable : variables) {
            String name = LuaText.decode(variable.name());
            visible.remove(name);
            if (!name.equals("_ENV") && !name.equals("_")) {
                visible.put(name, new Variable(name, sketch.of(variable.value())));
            }
        }
        return List.copyOf(visible.values());
    }
}
