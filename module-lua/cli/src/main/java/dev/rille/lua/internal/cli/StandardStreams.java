package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Properties;

/** Scripts read and write UTF-8, and so do files and pipes. A Windows console has a code page, and is translated. */
final class StandardStreams {
    private StandardStreams() {}

    static void install() {
        Charset out = UTF_8;
        Charset err = UTF_8;
        if (System.getProperty("os.name").startsWith("Windows")) {
            boolean interactive = isInteractive();
            out = charsetOf("stdout", System.getProperties(), interactive);
            err = charsetOf("stderr", System.getProperties(), interactive);
            System.setIn(new ReadAhead(System.in, interactive ? out : UTF_8));
        }
        System.setOut(printing(new FileOutputStream(FileDescriptor.out), out));
        System.setErr(printing(new FileOutputStream(FileDescriptor.err), err));
    }

    static PrintStream printing(OutputStream target, Charset charset) {
        return new PrintStream(Transcoder.between(UTF_8, charset, target), true, UTF_8);
    }

    /**
     * JDK 17 names a charset only for a console. Later ones always do, and for a file or a pipe it is the native one.
     */
    static Charset charsetOf(String stream, Properties system, boolean interactive) {
        String name = system.getProperty("sun." + stream + ".encoding");
        String later = system.getProperty(stream + ".encoding");
        if (name == null && later != null && (interactive || !later.equals(system.getProperty("native.encoding")))) {
            name = later;
        }
        try {
            return name == null ? UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            // Such as cp65001, which is UTF-8.
            return UTF_8;
        }
    }

    /** Tells whether stdin and stdout are both the console. From JDK 22, a Console may stand for a pipe too. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
