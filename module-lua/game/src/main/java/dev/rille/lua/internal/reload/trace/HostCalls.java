package dev.rille.lua.internal.reload.trace;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.runtime.handle.Handles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Logs the calls that statements make to the host. When a statement runs again, a call with the same arguments is not
 * made again: it gets the logged results. So a body stays where it is, and a random number stays what it was.
 */
public final class HostCalls {
    private static final double LEAST_HANDLE = 0x1p41;
    private static final Set<String> BEGIN_CANVAS = Set.of("begin_canvas", "begin_canvas3d");
    private static final Set<String> END_CANVAS = Set.of("end_canvas", "end_canvas3d");
    /** Each call adds to its world, so it overrides no other. */
    private static final String ADD_BOX = "add_box";
    /** The second argument of these is an item of a box world. Which table that is matters, and not what it leads to. */
    private static final Set<String> ON_AN_ITEM =
            Set.of(ADD_BOX, "set_box", "remove_box", "get_box", "move_box", "check_box_move");

    private static final Set<String> READING_PIXELS = Set.of("get_texture_pixel", "get_texture_pixels", "save_texture");

    private final Ownership ownership;
    private final Handles handles;
    private final Runnable clearCanvas;
    private final Set<Long> paintedCanvases = new HashSet<>();

    // The rest lasts for one reload.
    /** The calls of statements that were removed or have run again, which no later run has taken over yet. */
    private final Unused spare = new Unused();

    private final Set<Long> clearedCanvases = new HashSet<>();
    private final Map<Long, Long> replacedHandles = new HashMap<>();
    private int openCanvases;

    private static final class Unused {
        final Set<HostCall> all = new LinkedHashSet<>();
        final Map<HostCall.Signature, Deque<HostCall>> bySignature = new HashMap<>();
        final Map<Long, List<HostCall>> bySubject = new HashMap<>();

        void add(HostCall call) {
            if (!all.add(call)) {
                return;
            }
            bySignature
                    .computeIfAbsent(call.signature, first -> new ArrayDeque<>())
                    .add(call);
            bySubject.computeIfAbsent(call.subject, first -> new ArrayList<>()).add(call);
        }

        @Nullable
        HostCall take(HostCall.Signature signature, Predicate<HostCall> fits) {
            Deque<HostCall> equal = bySignature.get(signature);
            while (equal != null && !equal.isEmpty()) {
                HostCall call = equal.remove();
                if (fits.test(call) && all.remove(call)) {
                    return call;
                }
            }
            return null;
        }

        /** Takes the calls that do the same thing to the same resource, which a new call overrides. */
        List<HostCall> takeOverridden(HostCall later) {
            List<HostCall> taken = new ArrayList<>();
            for (HostCall call : later.subject == 0 || later.name().equals(ADD_BOX)
                    ? List.<HostCall>of()
                    : bySubject.getOrDefault(later.subject, List.of())) {
                if (call.name().equals(later.name()) && call.owner.handles.isEmpty() && all.remove(call)) {
                    taken.add(call);
                }
            }
            return taken;
        }

        void clear() {
            all.clear();
            bySignature.clear();
            bySubject.clear();
        }
    }

    /** {@code clearCanvas} empties the canvas that is being drawn on. */
    public HostCalls(Ownership ownership, Runnable clearCanvas) {
        this.ownership = ownership;
        this.clearCanvas = clearCanvas;
        handles = ownership.handles();
    }

    /** The calls of one run of a statement. */
    public final class Run {
        /** The tables and functions that the last run and this one passed to the same calls, in turn. */
        public final List<LuaValue> sameObjects = new ArrayList<>();

        /** For each handle that stands for one that the game has destroyed, that one. */
        public final Map<Long, Long> stillDestroyed = new HashMap<>();

        private final Unused unused = new Unused();
        private final boolean hasRunBefore;
        private final List<HostCall> creations = new ArrayList<>();

        /** For each item of a replayed {@code add_box}, the table that its world still knows it by. */
        private final Map<LuaValue, LuaValue> formerItems = new HashMap<>();

        private Run(@Nullable Effects last) {
            hasRunBefore = last != null;
            if (last != null) {
                last.hostCalls.forEach(unused::add);
            }
        }

        @Nullable
        Varargs call(Builtin function, Arguments args, Recorder recorder) {
            String name = requireNonNull(function.qualifiedName());
            // A canvas is painted anew when its statement runs again, so a logged reading would be out of date.
            if (READING_PIXELS.contains(name) && paintedCanvases.contains(handleIn(args.get(1)))) {
                return function.body().call(args);
            }
            HostCall call = describe(name, args, recorder);
            // Drawing leaves nothing to take over, so it is all done again.
            Predicate<HostCall> fits =
                    earlier -> earlier.isReplayable && (openCanvases == 0 || earlier.results.narg() > 0);
            HostCall earlier = unused.take(call.signature, fits);
            earlier = earlier == null ? spare.take(call.signature, fits) : earlier;
            if (earlier != null) {
                noteSameObjects(earlier, call);
                if (call.name().equals(ADD_BOX) && !call.objects.isEmpty()) {
                    formerItems.put(call.objects.get(0), earlier.objects.get(0));
                }
                recorder.effects.hostCalls.add(earlier.replayedWith(call.objects));
                return earlier.results;
            }
            List<HostCall> overridden = unused.takeOverridden(call);
            overridden.addAll(spare.takeOverridden(call));
            overridden.forEach(each -> ownership.release(each.owner));
            overridden.forEach(each -> noteSameObjects(each, call));
            if (hasRunBefore
                    && call.subject != 0
                    && !handles.isValid(call.subject)
                    && !call.name().startsWith("is_")) {
                // The game has destroyed it since, and it stays destroyed.
                return LuaValue.NONE;
            }
            if (ON_AN_ITEM.contains(call.name()) && formerItems.containsKey(args.get(2))) {
                args.with(2, formerItems.get(args.get(2)));
            }
            return make(call, () -> function.body().call(args), recorder, overridden);
        }

        private void noteSameObjects(HostCall earlier, HostCall call) {
            for (int i = 0; i < Math.min(earlier.objects.size(), call.objects.size()); i++) {
                sameObjects.addAll(List.of(earlier.objects.get(i), call.objects.get(i)));
            }
        }

        private void replace(HostCall earlier, HostCall later) {
            long old = earlier.owner.handles.get(0);
            long fresh = later.owner.handles.get(0);
            if (earlier.isReplayable && later.isReplayable && !handles.isValid(old)) {
                ownership.release(later.owner);
                later.owner.handles.set(0, old);
                later.results = earlier.results;
                stillDestroyed.put(fresh, old);
            } else {
                replacedHandles.put(old, fresh);
            }
        }

        private @Nullable Varargs make(
                HostCall call, Supplier<@Nullable Varargs> body, Recorder recorder, List<HostCall> overridden) {
            recorder.effects.hostCalls.add(call);
            creations.add(call);
            long before = recorder.instructions();
            call.isReplayable = false;
            Varargs results = ownership.as(call.owner, body);
            call.results = results == null ? LuaValue.NONE : LuaValue.varargsOf(Values.toArray(results, 0));
            if (BEGIN_CANVAS.contains(call.name())) {
                beginCanvas(call, overridden);
            } else {
                call.isReplayable = before == recorder.instructions() && !END_CANVAS.contains(call.name());
            }
            int opened = BEGIN_CANVAS.contains(call.name()) ? 1 : END_CANVAS.contains(call.name()) ? -1 : 0;
            openCanvases = Math.max(0, openCanvases + opened);
            recorder.effects.leftOpen += opened;
            return results;
        }

        private void beginCanvas(HostCall call, List<HostCall> overridden) {
            boolean paintsAgain = overridden.stream().anyMatch(earlier -> earlier.isFirstOnCanvas);
            call.isFirstOnCanvas = paintedCanvases.add(call.subject) || paintsAgain;
            if (paintsAgain) {
                clearedCanvases.add(call.subject);
                clearCanvas.run();
            }
        }

        /** Ends the run. What the last run made and this one did not is destroyed at the end of the reload. */
        public void finish() {
            Map<String, Deque<HostCall>> byName = new HashMap<>();
            for (HostCall call : creations) {
                call.isReplayable &= isIntact(call);
                if (!call.owner.handles.isEmpty()) {
                    byName.computeIfAbsent(call.name(), first -> new ArrayDeque<>())
                            .add(call);
                }
            }
            for (HostCall earlier : unused.all) {
                Deque<HostCall> later = byName.get(earlier.name());
                if (later != null && !later.isEmpty() && !earlier.owner.handles.isEmpty()) {
                    replace(earlier, later.remove());
                }
                spare.add(earlier);
            }
        }
    }

    public Run begin(@Nullable Effects last) {
        return new Run(last);
    }

    private static HostCall describe(String name, Arguments args, Recorder recorder) {
        Fingerprints fingerprints = recorder.fingerprints();
        List<Object> arguments = new ArrayList<>(args.count());
        List<LuaValue> objects = new ArrayList<>(0);
        for (int i = 1; i <= args.count(); i++) {
            LuaValue value = args.get(i);
            Fingerprints prints =
                    i == 2 && ON_AN_ITEM.contains(name) ? recorder.fingerprintsOfItem(value) : fingerprints;
            arguments.add(Heap.isObject(value) ? (Object) prints.of(value) : value);
            if (Heap.isObject(value)) {
                objects.add(value);
            }
        }
        return new HostCall(
                new HostCall.Signature(name, arguments), handleIn(args.get(1)), objects, new Ownership.Owner());
    }

    /** Returns 0 for a value that cannot be a handle. */
    public static long handleIn(LuaValue value) {
        double number = Numbers.isNumber(value) ? value.todouble() : 0;
        return number >= LEAST_HANDLE && (long) number == number ? (long) number : 0;
    }

    /** Returns what replaces the handles among values. */
    public static UnaryOperator<LuaValue> replacing(Map<Long, Long> replaced) {
        return value -> {
            Long handle = replaced.get(handleIn(value));
            return handle == null ? value : LuaValue.valueOf((double) handle);
        };
    }

    /** Tells whether what a call made or loaded is all still there. */
    public boolean isIntact(HostCall call) {
        long result = handleIn(call.results.arg1());
        return ownership.isIntact(call.owner) && (result == 0 || handles.isValid(result));
    }

    /** Has a call made again the next time. Returns what takes that back. */
    public Runnable forget(HostCall call) {
        boolean was = call.isReplayable;
        call.isReplayable = false;
        return () -> call.isReplayable = was;
    }

    /** Lets a statement elsewhere take over the calls of one that was removed. */
    public void offer(Effects removed) {
        removed.hostCalls.forEach(spare::add);
    }

    /** Tells whether a run drew on a canvas that this reload has cleared. */
    public boolean lostItsDrawing(Effects run) {
        return !clearedCanvases.isEmpty()
                && run.hostCalls.stream()
                        .anyMatch(call -> BEGIN_CANVAS.contains(call.name()) && clearedCanvases.contains(call.subject));
    }

    /** Each handle that this reload has made in the place of another, by the other. */
    public Map<Long, Long> replacedHandles() {
        return replacedHandles;
    }

    /** Destroys what no statement makes any more. Returns the names of the dropped calls whose work stays. */
    public Set<String> releaseUnused(Supplier<Stream<Effects>> runs) {
        List<HostCall> dropped = List.copyOf(spare.all);
        spare.clear();
        dropped.forEach(call -> ownership.release(call.owner));
        return dropped.stream()
                .filter(call -> call.owner.isEmpty() && call.name().matches("(set|enable|disable|add|play)_.*"))
                .filter(call -> call.subject == 0 ? !isOverridden(call, runs.get()) : handles.isValid(call.subject))
                .map(HostCall::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Counts {@code enable_x} and {@code disable_x} as one setting. */
    private static boolean isOverridden(HostCall setting, Stream<Effects> runs) {
        String name = setting.name().substring(setting.name().indexOf('_'));
        return runs.flatMap(run -> run.hostCalls.stream())
                .anyMatch(call -> call.results.narg() == 0 && call.name().endsWith(name));
    }

    /** Destroys all that a run made. */
    public void release(Effects run) {
        run.hostCalls.forEach(call -> ownership.release(call.owner));
        ownership.release(run.owner);
    }

    public void endReload() {
        spare.clear();
        clearedCanvases.clear();
        replacedHandles.clear();
        paintedCanvases.removeIf(canvas -> !handles.isValid(canvas));
        openCanvases = 0;
    }
}
