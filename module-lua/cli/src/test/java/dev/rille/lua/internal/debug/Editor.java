package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;

/** lsp4j's client, connected to {@code rille debug} as a process. */
final class Editor implements IDebugProtocolClient, AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    final Process process;
    final IDebugProtocolServer server;
    final BlockingQueue<Breakpoint> moved = new LinkedBlockingQueue<>();
    final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    final CompletableFuture<Void> terminated = new CompletableFuture<>();
    private final Path folder;
    private final BlockingQueue<StoppedEventArguments> stops = new LinkedBlockingQueue<>();
    private final StringBuffer output = new StringBuffer();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    StoppedEventArguments stop;

    Editor(Path folder) throws Exception {
        this(folder, new InitializeRequestArguments());
    }

    Editor(Path folder, InitializeRequestArguments manners) throws Exception {
        this.folder = folder;
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Drille.lua.threshold=20",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.rille.lua.internal.cli.Main",
                        "debug")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<IDebugProtocolServer> launcher = DSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), reader, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        manners.setAdapterID("rille");
        await(server.initialize(manners));
    }

    static <T> T await(CompletableFuture<T> answer) throws Exception {
        return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static <T> T next(BlockingQueue<T> events) throws InterruptedException {
        return requireNonNull(events.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no event came");
    }

    @Override
    public void stopped(StoppedEventArguments event) {
        stops.add(event);
    }

    @Override
    public void breakpoint(BreakpointEventArguments event) {
        moved.add(event.getBreakpoint());
    }

    @Override
    public void output(OutputEventArguments event) {
        output.append(event.getOutput().replace("\r", ""));
    }

    @Override
    public void exited(ExitedEventArguments event) {
        exitCode.complete(event.getExitCode());
    }

    @Override
    public void terminated(TerminatedEventArguments event) {
        terminated.complete(null);
    }

    String output() {
        return output.toString();
    }

    void awaitOutput(String text) throws InterruptedException {
        for (int waits = 0; waits < PATIENCE_SECONDS * 100 && !output().contains(text); waits++) {
            Thread.sleep(10);
        }
        assertThat(output()).contains(text);
    }

    void launch(Map<String, Object> more, String... flags) throws Exception {
        List<String> args = new ArrayList<>(List.of("--headless", "--save-dir", "saves"));
        args.addAll(List.of(flags));
        Map<String, Object> arguments = new HashMap<>(Map.of("game", ".", "cwd", folder.toString(), "args", args));
        arguments.putAll(more);
        await(server.launch(arguments));
        await(server.configurationDone(new ConfigurationDoneArguments()));
    }

    static SourceBreakpoint line(int line) {
        SourceBreakpoint breakpoint = new SourceBreakpoint();
        breakpoint.setLine(line);
        return breakpoint;
    }

    Breakpoint[] breakAt(String file, SourceBreakpoint... breakpoints) throws Exception {
        Source source = new Source();
        source.setPath(file.startsWith("file:") ? file : folder.resolve(file).toString());
        SetBreakpointsArguments arguments = new SetBreakpointsArguments();
        arguments.setSource(source);
        arguments.setBreakpoints(breakpoints);
        return await(server.setBreakpoints(arguments)).getBreakpoints();
    }

    void stopAtErrors(String... filters) throws Exception {
        SetExceptionBreakpointsArguments arguments = new SetExceptionBreakpointsArguments();
        arguments.setFilters(filters);
        await(server.setExceptionBreakpoints(arguments));
    }

    /** Waits for a stop, and returns its reason and its stack, as in {@code "step f:3 update:9"}. */
    String awaitStop() throws Exception {
        stop = next(stops);
        return stop.getReason() + " " + stack(stop.getThreadId());
    }

    String stack(int thread) throws Exception {
        return Arrays.stream(frames(thread))
                .map(frame -> frame.getName() + ":" + frame.getLine())
                .collect(Collectors.joining(" "));
    }

    StackFrame[] frames(int thread) throws Exception {
        StackTraceArguments arguments = new StackTraceArguments();
        arguments.setThreadId(thread);
        return await(server.stackTrace(arguments)).getStackFrames();
    }

    StackFrame frame(int level) throws Exception {
        return frames(stop.getThreadId())[level];
    }

    void resume() throws Exception {
        await(server.continue_(new ContinueArguments()));
    }

    String pause() throws Exception {
        await(server.pause(new PauseArguments()));
        return awaitStop();
    }

    String stepOver() throws Exception {
        NextArguments arguments = new NextArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.next(arguments));
        return awaitStop();
    }

    String stepIn() throws Exception {
        StepInArguments arguments = new StepInArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.stepIn(arguments));
        return awaitStop();
    }

    String stepOut() throws Exception {
        StepOutArguments arguments = new StepOutArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.stepOut(arguments));
        return awaitStop();
    }

    int scope(int level, String name) throws Exception {
        ScopesArguments arguments = new ScopesArguments();
        arguments.setFrameId(frame(level).getId());
        return Arrays.stream(await(server.scopes(arguments)).getScopes())
                .filter(scope -> scope.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getVariablesReference();
    }

    List<String> variables(int reference) throws Exception {
        return variables(reference, null, null, null);
    }

    List<String> variables(int reference, VariablesArgumentsFilter filter, Integer start, Integer count)
            throws Exception {
        VariablesArguments arguments = new VariablesArguments();
        arguments.setVariablesReference(reference);
        arguments.setFilter(filter);
        arguments.setStart(start);
        arguments.setCount(count);
        return Arrays.stream(await(server.variables(arguments)).getVariables())
                .map(variable -> variable.getName() + " = " + variable.getValue())
                .toList();
    }

    String set(int reference, String name, String value) throws Exception {
        SetVariableArguments arguments = new SetVariableArguments();
        arguments.setVariablesReference(reference);
        arguments.setName(name);
        arguments.setValue(value);
        return await(server.setVariable(arguments)).getValue();
    }

    /** With no level, there is no frame. */
    EvaluateResponse evaluate(Integer level, String code) throws Exception {
        EvaluateArguments arguments = new EvaluateArguments();
        arguments.setExpression(code);
        arguments.setContext(EvaluateArgumentsContext.REPL);
        arguments.setFrameId(level == null ? null : frame(level).getId());
        return await(server.evaluate(arguments));
    }

    String valueOf(Integer level, String code) throws Exception {
        return evaluate(level, code).getResult();
    }

    int status() throws Exception {
        return await(process.onExit()).exitValue();
    }

    @Override
    public void close() throws Exception {
        try {
            process.getOutputStream().close();
            status();
        } finally {
            process.destroyForcibly();
            reader.shutdownNow();
        }
    }
}
