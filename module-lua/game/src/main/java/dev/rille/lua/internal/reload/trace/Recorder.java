package dev.rille.lua.internal.reload.trace;

import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.source.FunctionId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Fills the {@link Effects} of one run. */
public final class Recorder implements Tracer {
    /** Recording keeps code in the interpreter, so after about this many instructions the run goes on without it. */
    private static final int BUDGET = 3_000_000;

    /** What keeping one more thing counts as, which bounds the memory too. */
    private static final int COST_OF_AN_ENTRY = 10;

    public final Effects effects = new Effects();

    final Stage stage;
    final HostCalls.@Nullable Run host;
    private final Tracking tracking;
    private final Supplier<List<Upvalue>> inScope;
    private final MadeObjects made = new MadeObjects();

    Consumer<Table> beforeFirstAppend = list -> {};

    private long instructions;
    private long spent;
    private boolean exhausted;

    Recorder(Tracking tracking, Stage stage, HostCalls.@Nullable Run host, Supplier<List<Upvalue>> inScope) {
        this.tracking = tracking;
        this.stage = stage;
        this.host = host;
        this.inScope = inScope;
    }

    boolean isExhausted() {
        return exhausted;
    }

    long instructions() {
        return instructions;
    }

    @Override
    public boolean step() {
        if (++instructions + spent > BUDGET) {
            stopRecording();
        }
        return !exhausted;
    }

    /** From here on, changes are found by comparing: in what the run has touched, and in what its statement can name. */
    private void stopRecording() {
        exhausted = true;
        stage.beforeUnrecorded();
        List<LuaValue> watched = new ArrayList<>(effects.accesses.keySet());
        for (Upvalue box : inScope.get()) {
            watch(box);
            watched.add(box.get());
        }
        watched.add(tracking.lua.globals());
        watched.forEach(this::watch);
        tracking.lua.setTracer(null);
    }

    /** Returns null for an object that this run has made. */
    private @Nullable Access accessTo(LuaValue object) {
        if (made.contains(object)) {
            return null;
        }
        Access access = effects.accesses.get(object);
        if (access == null) {
            spent += COST_OF_AN_ENTRY;
            stage.open(object);
            access = new Access();
            effects.accesses.put(object, access);
        }
        return access;
    }

    /** For a change that is not announced slot by slot. */
    void watch(LuaValue object) {
        Access access = object instanceof Table || object instanceof Upvalue ? accessTo(object) : null;
        if (access != null) {
            stage.beforeWrite(object);
            access.takeImage(object);
            access.isWatched = true;
        }
    }

    @Override
    public void enter(Proto function) {
        if (function.code.line != 0) {
            effects.called.add(FunctionId.of(function));
        }
    }

    @Override
    public void made(LuaValue object) {
        made(object, object);
    }

    void made(LuaValue object, LuaValue body) {
        spent += COST_OF_AN_ENTRY;
        made.add(object, body);
    }

    void resumes(LuaValue coroutine) {
        if (!made.contains(coroutine)) {
            effects.resumed.add(coroutine);
        }
    }

    @Override
    public void visit(LuaValue object) {
        accessTo(object);
    }

    /** Keys are compared with {@code equals}, for which each must be in its one usual form. */
    private static LuaValue settle(LuaValue key) {
        return Numbers.isNumber(key) ? LuaValue.valueOf(key.todouble()) : Values.settle(key);
    }

    @Override
    public void read(LuaValue object, LuaValue key) {
        Access access = accessTo(object);
        LuaValue settled = settle(key);
        if (access != null && !access.writes.containsKey(settled) && !access.reads.containsKey(settled)) {
            spent += COST_OF_AN_ENTRY;
            access.reads.put(settled, Slots.get(object, settled));
        }
    }

    @Override
    public void readLength(Table table) {
        Access access = accessTo(table);
        if (access != null) {
            access.askedLength = true;
            noteLength(access, table);
        }
    }

    private static void noteLength(Access access, Table table) {
        access.length = access.length < 0 ? table.rawlen() : access.length;
    }

    @Override
    public void readAll(Table table) {
        Access access = accessTo(table);
        if (access != null) {
            access.readAll = true;
        }
    }

    @Override
    public void write(LuaValue object, LuaValue key, LuaValue value, boolean fromChunk) {
        Access access = accessTo(object);
        if (access == null) {
            return;
        }
        LuaValue settled = settle(key);
        Write write = access.writes.get(settled);
        if (write == null) {
            spent += COST_OF_AN_ENTRY;
            stage.beforeWrite(object);
            if (settled instanceof LuaInteger index && object instanceof Table table) {
                noteLength(access, table);
                if (access.askedLength && index.v == access.length + 1) {
                    beforeFirstAppend.accept(table);
                }
            }
            write = new Write(Slots.get(object, settled), access.reads.containsKey(settled));
            write.isCount = write.followsRead;
            write.isSharedContainer = write.followsRead
                    && write.before.isnil()
                    && object instanceof Table
                    && object != tracking.lua.globals()
                    && value instanceof Table table
                    && table.advance(0) < 0;
            access.writes.put(settled, write);
        }
        write.isCount &= !fromChunk;
    }

    @Override
    public @Nullable Varargs call(Builtin builtin, Arguments args) {
        if (host != null && tracking.builtins.isHostFunction(builtin)) {
            spent += 2 * COST_OF_AN_ENTRY;
            return host.call(builtin, args, this);
        }
        return tracking.builtins.call(builtin, args, this);
    }

    /** Looks into the tables that go to the host, which may read all of them. Past a few that were there before, it stops. */
    Fingerprints fingerprints() {
        int[] earlierTables = {0};
        return new Fingerprints(table -> {
            boolean isInstance = table.metatable() != null && !JsonMarks.isObject(table);
            if (!made.contains(table) && (isInstance || ++earlierTables[0] > 1000)) {
                return null;
            }
            readAll(table);
            return table;
        });
    }

    /** Tells a table that was there before by its identity, and one that this run has made by its own fields alone. */
    Fingerprints fingerprintsOfItem(LuaValue item) {
        return new Fingerprints(table -> !made.contains(table) ? null : table == item ? table : new Table());
    }

    /** Notes what the run has left, while its stage is still up. */
    public Effects finish() {
        effects.settle();
        if (host != null) {
            effects.keepMade(made);
            host.finish();
        }
        return effects;
    }
}
