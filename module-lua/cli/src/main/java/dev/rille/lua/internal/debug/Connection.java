package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;
import static org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints.getSupportedMethods;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/** The two streams to the editor. Messages wait in a queue until the game's thread serves them. */
final class Connection {
    /** lsp4j logs what the editor is told anyway. A logger keeps its level only while it is held. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    /** lsp4j would skip any other line, and wait for any length. */
    private static final Pattern HEADER = Pattern.compile("Content-Length:\\s*\\d{1,7}|(?!Content-Length)[\\w-]+:.*");

    private final BlockingQueue<Message> waiting = new LinkedBlockingQueue<>();
    private final List<Runnable> afterResponse = new ArrayList<>();
    private final DebugMessageJsonHandler json;
    private final DebugRemoteEndpoint endpoint;
    private final IDebugProtocolClient client;
    private final Runnable onEnd;
    private @Nullable Endpoint server;
    private volatile boolean lost;

    /** Any thread may call {@code onEnd}, as soon as the editor has gone or has asked for the end. */
    Connection(OutputStream out, Runnable onEnd) {
        this.onEnd = onEnd;
        LIBRARY_LOG.setLevel(Level.OFF);
        Map<String, JsonRpcMethod> methods = new HashMap<>(getSupportedMethods(IDebugProtocolServer.class));
        methods.putAll(getSupportedMethods(IDebugProtocolClient.class));
        json = new DebugMessageJsonHandler(methods);
        StreamMessageConsumer writer = new StreamMessageConsumer(out, json);
        endpoint = new DebugRemoteEndpoint(message -> write(writer, message), new Incoming(), Connection::explain);
        json.setMethodProvider(endpoint);
        client = ServiceEndpoints.toServiceObject(endpoint, IDebugProtocolClient.class);
    }

    IDebugProtocolClient client() {
        return client;
    }

    boolean isLost() {
        return lost;
    }

    void print(String category, String text) {
        OutputEventArguments event = new OutputEventArguments();
        event.setCategory(category);
        event.setOutput(text);
        client.output(event);
    }

    private void write(StreamMessageConsumer writer, Message message) {
        try {
            writer.consume(message);
        } catch (JsonRpcException e) {
            lose();
        }
    }

    private void lose() {
        lost = true;
        onEnd.run();
    }

    /** Starts the thread that reads, which calls {@code onMessage} after each. */
    void listen(InputStream in, IDebugProtocolServer requests, Runnable onMessage) {
        server = ServiceEndpoints.toEndpoint(requests);
        Thread reader = new Thread(() -> read(in, onMessage), "rille-debug-reader");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream in, Runnable onMessage) {
        StreamMessageProducer reader = new StreamMessageProducer(new BufferedInputStream(in), json) {
            @Override
            protected void parseHeader(String line, Headers headers) {
                if (!HEADER.matcher(line.strip()).matches()) {
                    throw new Refusal("a header with a length below 10 MB expected");
                }
                super.parseHeader(line, headers);
            }

            /** Nobody can tell where the next message starts, or what this one asked for. */
            @Override
            protected void fireError(Throwable fault) {
                throw new Refusal(String.valueOf(fault.getMessage()));
            }
        };
        try {
            reader.listen(message -> {
                waiting.add(requireNonNull(message, "it is empty"));
                if (message instanceof RequestMessage request
                        && ("disconnect".equals(request.getMethod()) || "terminate".equals(request.getMethod()))) {
                    onEnd.run();
                }
                onMessage.run();
            });
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String reason = String.valueOf(e.getMessage())
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceFirst("^(\\S+Exception: )+", "");
            print(OutputEventArgumentsCategory.STDERR, "rille: a malformed message ends the session: " + reason + "\n");
        } finally {
            lose();
        }
    }

    /** Answers the next message, and tells whether one came in time. */
    boolean serveOne(long millis) {
        Message message;
        try {
            message = waiting.poll(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            lose();
            return false;
        }
        if (message != null) {
            endpoint.consume(message);
            afterResponse.forEach(Runnable::run);
            afterResponse.clear();
        }
        return message != null;
    }

    void serveWaiting() {
        while (!waiting.isEmpty()) {
            serveOne(0);
        }
    }

    /** For an event that must follow the response to the request that is being served. */
    void afterResponse(Runnable event) {
        afterResponse.add(event);
    }

    private static ResponseError explain(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = cause instanceof Refusal || cause instanceof ResponseErrorException
                ? cause.getMessage()
                : cause instanceof UnsupportedOperationException
                        ? "Rille does not support this request"
                        : "the request failed: " + cause;
        return new ResponseError(ResponseErrorCode.RequestFailed, message, null);
    }

    /** The server needs the client, so it can only be made after the endpoint. */
    private final class Incoming implements Endpoint {
        @Override
        public CompletableFuture<?> request(String method, Object parameter) {
            return requireNonNull(server).request(method, parameter);
        }

        @Override
        public void notify(String method, Object parameter) {
            // The protocol has no event for an editor to send.
        }
    }
}
