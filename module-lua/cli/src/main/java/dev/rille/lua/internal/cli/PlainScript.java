package dev.rille.lua.internal.cli;

import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.engine.LuaEngine;
import dev.rille.lua.internal.engine.desktop.BackgroundTranslator;
import dev.rille.lua.internal.engine.lib.ExitRequest;
import dev.rille.lua.internal.engine.lib.LoadFunctions;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.io.IOException;
import java.util.List;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Runs a script as {@code lua5.2 FILE ARGS} does. */
final class PlainScript {
    private final SystemSurroundings system;
    private final LuaEngine engine;
    private final LuaState lua;

    PlainScript(SystemSurroundings system) {
        this.system = system;
        engine = new LuaEngine(system, BackgroundTranslator.unlessOverridden());
        lua = engine.state();
    }

    /** Returns the exit status. */
    int run(String file, List<String> arguments) {
        byte[] source = read(file);
        Varargs given = LuaValue.varargsOf(arguments.stream().map(LuaText::of).toArray(LuaValue[]::new));
        Table arg = Table.listOf(given);
        arg.rawset(0, LuaText.of(file));
        arg.rawset(-1, LuaText.of("rille"));
        lua.globals().rawset("arg", arg);
        int status = 0;
        CollectionTimer collections = new CollectionTimer(lua);
        try {
            LuaValue chunk =
                    lua.loader().load(LoadFunctions.withoutShebang(source), file.equals("-") ? "=stdin" : "@" + file);
            // Scripts tell whether they are the program by the depth of the stack, which in Lua has C at the bottom.
            lua.call(new Builtin(lua, null, args -> lua.call(chunk, given)));
        } catch (ScriptError e) {
            String traceback = CallStack.innermostLua(e.frame()) == null ? "" : "\n" + e.traceback();
            system.warn(e.describe() + traceback);
            status = Program.GAME_FAULT;
        } catch (ExitRequest e) {
            if (!e.closesState()) {
                return e.status();
            }
            status = e.status();
        } finally {
            collections.stop();
        }
        engine.close();
        return status;
    }

    private byte[] read(String file) {
        try {
            return file.equals("-") ? TextFiles.toUtf8(system.input().readAllBytes()) : system.readScript(file);
        } catch (IOException e) {
            throw new WrongCall(file + ": " + LoadException.describe(e), e);
        }
    }
}
