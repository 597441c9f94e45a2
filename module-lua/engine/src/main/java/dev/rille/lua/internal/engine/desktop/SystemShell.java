package dev.rille.lua.internal.engine.desktop;

import dev.rille.lua.internal.engine.lib.Shell;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /bin/sh}, or {@code cmd} on Windows. */
public final class SystemShell implements Shell {
    @Override
    public Running start(String command, Pipe pipe) throws IOException {
        Process process = new ProcessBuilder(
                        File.separatorChar == '\\' ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command))
                .redirectInput(pipe == Pipe.INPUT ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(pipe == Pipe.OUTPUT ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new Running(
                process.getInputStream(),
                process.getOutputStream(),
                () -> process.onExit().join().exitValue());
    }

    @Override
    public @Nullable String variable(String name) {
        return System.getenv(name);
    }
}
