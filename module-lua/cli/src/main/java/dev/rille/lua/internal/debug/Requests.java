package dev.rille.lua.internal.debug;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.rille.lua.internal.engine.vm.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;

/** Answers each request. All of this runs on the game's thread. */
final class Requests implements IDebugProtocolServer {
    private static final String UNCAUGHT = "uncaught";
    private static final String CAUGHT = "caught";

    private final Connection connection;
    private final Sources sources;
    private final Breakpoints breakpoints;
    private final Execution execution;
    private final Function<Launch, Launch.Job> prepare;
    private final CompletableFuture<Void> gameOver = new CompletableFuture<>();
    private Launch.@Nullable Job job;
    private boolean configured;
    private boolean disconnected;

    Requests(
            Connection connection,
            Sources sources,
            Breakpoints breakpoints,
            Execution execution,
            Function<Launch, Launch.Job> prepare) {
        this.connection = connection;
        this.sources = sources;
        this.breakpoints = breakpoints;
        this.execution = execution;
        this.prepare = prepare;
    }

    /** Null until the editor has both launched and sent its breakpoints, in either order. */
    Launch.@Nullable Job readyJob() {
        return configured ? job : null;
    }

    void gameIsOver() {
        gameOver.complete(null);
    }

    boolean isDisconnected() {
        return disconnected;
    }

    private static CompletableFuture<Void> done() {
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments editor) {
        if (editor != null) {
            sources.speakTo(editor);
        }
        Capabilities can = new Capabilities();
        can.setSupportsConfigurationDoneRequest(true);
        can.setSupportsConditionalBreakpoints(true);
        can.setSupportsHitConditionalBreakpoints(true);
        can.setSupportsLogPoints(true);
        can.setSupportsEvaluateForHovers(true);
        can.setSupportsClipboardContext(true);
        can.setSupportsSetVariable(true);
        can.setSupportsSetExpression(true);
        can.setSupportsExceptionInfoRequest(true);
        can.setSupportsDelayedStackTraceLoading(true);
        can.setSupportsTerminateRequest(true);
        can.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {
            filter(UNCAUGHT, "Uncaught errors", true), filter(CAUGHT, "Caught errors", false)
        });
        connection.afterResponse(connection.client()::initialized);
        return completedFuture(can);
    }

    private static ExceptionBreakpointsFilter filter(String name, String label, boolean byDefault) {
        ExceptionBreakpointsFilter filter = new ExceptionBreakpointsFilter();
        filter.setFilter(name);
        filter.setLabel(label);
        filter.setDefault_(byDefault);
        return filter;
    }

    @Override
    public CompletableFuture<Void> launch(@Nullable Map<String, Object> arguments) {
        if (job != null) {
            throw new Refusal("this session has already launched a game");
        }
        Launch launch = Launch.of(Objects.requireNonNullElse(arguments, Map.of()));
        job = prepare.apply(launch);
        sources.setRoot(launch.root());
        execution.prepareFor(launch);
        configured |= launch.noDebug();
        return done();
    }

    @Override
    public CompletableFuture<Void> configurationDone(@Nullable ConfigurationDoneArguments arguments) {
        configured = true;
        return done();
    }

    /** The {@link Connection} has begun the end already, since this thread may have been out of reach. */
    @Override
    public CompletableFuture<Void> terminate(@Nullable TerminateArguments arguments) {
        return done();
    }

    /** An editor kills the adapter once it has the response, so that waits for the game's {@code shutdown}. */
    @Override
    public CompletableFuture<Void> disconnect(@Nullable DisconnectArguments arguments) {
        disconnected = true;
        return gameOver;
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(breakpoints.set(
                arguments.getSource(),
                List.of(Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0]))));
        execution.breakpointsChanged();
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        List<String> filters = Arrays.asList(Objects.requireNonNullElse(arguments.getFilters(), new String[0]));
        execution.stopAtErrors(filters.contains(UNCAUGHT), filters.contains(CAUGHT));
        return completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
        execution.resume();
        ContinueResponse response = new ContinueResponse();
        response.setAllThreadsContinued(true);
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> next(NextArguments arguments) {
        execution.step(Step.Kind.OVER, arguments.getThreadId());
        return done();
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments arguments) {
        execution.step(Step.Kind.IN, arguments.getThreadId());
        return done();
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        execution.step(Step.Kind.OUT, arguments.getThreadId());
        return done();
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments arguments) {
        execution.pause();
        return done();
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(execution.threads());
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
        return completedFuture(execution.stop().stackTrace(arguments));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments arguments) {
        return completedFuture(execution.stop().exceptionInfo());
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        Source source = arguments.getSource();
        SourceResponse response = new SourceResponse();
        response.setContent(sources.content(
                source == null || source.getSourceReference() == null
                        ? arguments.getSourceReference()
                        : source.getSourceReference()));
        response.setMimeType("text/x-lua");
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        return completedFuture(execution.variables().scopes(frame(arguments.getFrameId())));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        return completedFuture(execution.variables().list(arguments));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        return completedFuture(execution.variables().set(arguments));
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments arguments) {
        return completedFuture(execution.variables().assign(arguments, frame(arguments.getFrameId())));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        return completedFuture(execution.variables().evaluate(arguments, frame(arguments.getFrameId())));
    }

    /** Some editors say 0 for no frame. */
    private @Nullable Frame frame(@Nullable Integer id) {
        return id == null || id == 0 ? null : execution.stop().frame(id);
    }
}
