package dev.rille.lua.internal.engine.lib;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The system's shell, for {@code os.execute}, {@code io.popen} and {@code os.getenv}. */
public interface Shell {
    /** Which stream of a command the script gets. The command shares the others with this process. */
    enum Pipe {
        NONE,
        OUTPUT,
        INPUT
    }

    /** A command that has started. Asking for its exit status waits for its end. */
    record Running(InputStream output, OutputStream input, IntSupplier exitStatus) {}

    Running start(String command, Pipe pipe) throws IOException;

    @Nullable
    String variable(String name);
}
