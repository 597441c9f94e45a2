package dev.rille.lua.internal.engine;

import java.io.ByteArrayInputStream;
import java.io.PrintStream;
import java.util.List;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LoadState;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.compiler.LuaC;
import org.luaj.vm2.lib.*;
import org.luaj.vm2.lib.jse.JseMathLib;

/** One Lua world. */
public final class LuaState {
    private final Globals globals = new Globals();

    public LuaState(PrintStream out) {
        List.of(
                        new BaseLib(),
                        new PackageLib(),
                        new Bit32Lib(),
                        new TableLib(),
                        new StringLib(),
                        new CoroutineLib(),
                        new JseMathLib(),
                        new OsLib(),
                        new DebugLib())
                .forEach(globals::load);
        LuaC.install(globals);
        LoadState.install(globals);
        globals.STDOUT = out;
    }

    public LuaTable globals() {
        return globals;
    }

    public LuaTable newTable() {
        return new LuaTable();
    }

    public LuaValue function(Builtin body) {
        return new VarArgFunction() {
            @Override
            public Varargs invoke(Varargs args) {
                return body.call(new Arguments(LuaState.this, args));
            }
        };
    }

    public LuaValue load(byte[] source, String chunkName) {
        try {
            return globals.load(new ByteArrayInputStream(source), chunkName, "t", globals);
        } catch (LuaError e) {
            throw new ScriptError(String.valueOf(e.getMessage()), e);
        }
    }

    public Varargs call(LuaValue function, LuaValue... args) {
        try {
            return function.invoke(args);
        } catch (LuaError e) {
            throw new ScriptError(String.valueOf(e.getMessage()), e);
        }
    }

    String where() {
        LuaValue info = globals.get("debug").get("getinfo").call(LuaValue.ONE);
        return info.get("short_src") + ":" + info.get("currentline") + ": ";
    }
}
