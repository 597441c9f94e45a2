package dev.rille.lua.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;

/** A game whose real files are edited while it runs. */
public abstract class ReloadingGameTest extends GameTest {
    @BeforeEach
    void reloadOnSave() {
        config.reload(true);
        luaOptions.put("hook-timeout", "120");
    }

    /** Saves, and ticks up to the end of the frame in which that was taken or refused. */
    protected void save(Runnable write) {
        int before = logged.size();
        write.run();
        tickUntil(() -> {
            boolean noticed = logged.size() > before;
            if (!noticed) {
                said.clear();
            }
            return noticed;
        });
    }

    protected void save(String path, String text) {
        save(() -> write(path, text));
    }

    protected void saveMain(String script) {
        save(() -> writeMain(script));
    }

    /** What the game says when it is asked for these expressions. */
    protected String ask(String expressions) {
        said.clear();
        host.services().events().emit("lua.do_string", "say(" + expressions + ")");
        assertThat(said).as("logged %s", logged).hasSize(1);
        return said.get(0);
    }

    protected String lastLogged() {
        return logged.get(logged.size() - 1);
    }
}
