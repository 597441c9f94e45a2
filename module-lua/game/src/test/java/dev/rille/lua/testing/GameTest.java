package dev.rille.lua.testing;

import dev.rille.loader.Mount;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.HostedTest;
import dev.rille.runtime.testing.TestHosts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs Lua games from a temporary folder in a real host, and keeps what they say. */
public abstract class GameTest extends HostedTest {
    /** What the game passed to {@code say}. */
    protected final List<String> said = new ArrayList<>();

    protected final Map<String, String> luaOptions = new HashMap<>();

    private final class Say implements GameModule {
        @Override
        public String name() {
            return "say";
        }

        @Override
        public void init(ModuleContext context) {
            context.services().events().on("say", text -> said.add((String) text));
        }
    }

    /** Writes the entry script, with {@code say(...)} defined on its first line so that line numbers stay. */
    protected void writeMain(String script) {
        write(
                "main.lua",
                "function say(...) local t = table.pack(...) for i = 1, t.n do t[i] = tostring(t[i]) end "
                        + "event_emit('say', table.concat(t, ' ')) end " + script);
    }

    protected void start(String script) {
        writeMain(script);
        host = TestHosts.open(withGame().module("lua", luaOptions));
        host.start();
    }

    /** Starts the entry script in a Lua module of the test's own. */
    protected void open(GameModule lua) {
        host = TestHosts.open(withGame().module(lua, luaOptions));
        host.start();
    }

    private HostConfig withGame() {
        return config.mount(Mount.folder(folder)).module(new Say());
    }

    protected void startHeadless(String script) {
        TestHosts.needGraphics();
        config.devices(Devices.HEADLESS);
        start(script);
    }

    /** Runs the statements as the body of {@code update} for one frame, and returns the picture. */
    protected Screenshot draw(String statements) {
        startHeadless("function update(frame) " + statements + " end");
        tick(1);
        return host.screenshot();
    }

    @Override
    protected String heard() {
        return "said " + said + ", " + super.heard();
    }
}
