package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;

/** One session with an editor, from its first request to the end of the game. */
public final class DebugSession {
    private static final long POLL_MILLIS = 20;

    /** How long an editor has to say {@code disconnect} once the game is over. */
    private static final Duration FAREWELL = Duration.ofSeconds(5);

    private final Ending ending = new Ending();
    private final Connection connection;
    private final Execution execution;
    private final Requests requests;

    /** The function checks a launch, and throws a {@link Refusal} if it cannot be run. */
    public DebugSession(OutputStream toEditor, Function<Launch, Launch.Job> prepare) {
        connection = new Connection(toEditor, ending::begin);
        Sources sources = new Sources();
        Breakpoints breakpoints = new Breakpoints(sources, connection.client());
        execution = new Execution(connection, sources, breakpoints, ending);
        requests = new Requests(connection, sources, breakpoints, execution, prepare);
    }

    /** Takes over the standard streams, runs the game on the calling thread, and returns its exit status. */
    public int run(InputStream fromEditor) {
        System.setIn(InputStream.nullInputStream());
        System.setOut(eventsOf(OutputEventArgumentsCategory.STDOUT));
        System.setErr(eventsOf(OutputEventArgumentsCategory.STDERR));
        connection.listen(fromEditor, requests, execution::wake);
        while (requests.readyJob() == null && !ending.hasBegun()) {
            connection.serveOne(POLL_MILLIS);
        }
        Launch.Job job = requests.readyJob();
        int status = job == null ? 0 : play(job);
        connection.client().terminated(new TerminatedEventArguments());
        requests.gameIsOver();
        long deadline = System.nanoTime() + FAREWELL.toNanos();
        while (!requests.isDisconnected() && !connection.isLost() && System.nanoTime() - deadline < 0) {
            connection.serveOne(POLL_MILLIS);
        }
        connection.serveWaiting();
        return status;
    }

    private PrintStream eventsOf(String category) {
        return new PrintStream(new OutputEvents(connection, category), false, UTF_8);
    }

    private int play(Launch.Job job) {
        int own = job.run(execution, () -> !ending.hasBegun());
        // Having been cut short is no fault of the game's.
        int status = ending.hasBegun() ? 0 : own;
        Execution.flushOutput();
        ExitedEventArguments exited = new ExitedEventArguments();
        exited.setExitCode(status);
        connection.client().exited(exited);
        return status;
    }
}
