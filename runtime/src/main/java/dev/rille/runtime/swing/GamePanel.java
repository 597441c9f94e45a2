package dev.rille.runtime.swing;

import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.internal.InputState;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.platform.internal.WindowControl;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Shows a game, gives it the mouse and the keyboard, and makes its screen the panel's own size.
 *
 * <pre>{@code
 * frame.add(new GamePanel(new HostConfig().mount(Mount.folder(game)).module("lua", Map.of())));
 * }</pre>
 *
 * <p>The game runs on a thread of its own, so reach it with {@link #post}. It starts when the panel is first laid out in
 * a window, and ends when that window is disposed of or the JVM exits. Escape does not end it. The frames are copied through memory, so
 * Swing's menus and overlays draw over them.
 */
@SuppressWarnings("serial") // A running game cannot be serialised.
public final class GamePanel extends JComponent implements AutoCloseable {
    private static final int MAX_SIDE = 4096;

    private final HostConfig config;
    private final Pictures pictures = new Pictures();
    private final Queue<Consumer<Host>> posted = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Thread thread = new Thread(this::runGame, "rille-game");
    private final java.util.concurrent.atomic.AtomicBoolean started = new java.util.concurrent.atomic.AtomicBoolean();
    private final WindowAdapter disposal = new WindowAdapter() {
        @Override
        public void windowClosed(WindowEvent event) {
            if (!isDisplayable()) {
                close();
            }
        }
    };
    private final AwtCursor cursor = new AwtCursor(this);
    private boolean acceptsDrops;
    private @Nullable Window watched;
    private volatile int density = 1;
    private volatile boolean closing;
    private volatile Dimension laidOut = new Dimension();
    private volatile String failure = "";

    /** Takes a copy of the configuration, whose devices become {@link Devices#EMBEDDED}. It prefers 800 by 600. */
    public GamePanel(HostConfig config) {
        this.config = new HostConfig(config).devices(Devices.EMBEDDED);

        setOpaque(true);
        setPreferredSize(new Dimension(WindowSettings.DEFAULT.width(), WindowSettings.DEFAULT.height()));
        AwtInput.forward(this, this::feed);
    }

    private void feed(Consumer<InputFeed> event) {
        post(host -> event.accept(host.inputFeed()));
    }

    /**
     * Does some work on the game's thread before its next frame. Work that is posted before the panel is shown comes
     * before the game starts, and work that is posted after the game has ended is dropped.
     */
    public void post(Consumer<Host> work) {
        if (!ended.isDone()) {
            posted.add(work);
        }
    }

    /** Completes when the game is over and its host is closed, with an exception if it failed. */
    public CompletionStage<Void> ended() {
        return ended.minimalCompletionStage();
    }

    /** Ends the game after its current frame. It does not wait; {@link #ended} tells when. */
    @Override
    public void close() {
        closing = true;
        if (!started.getAndSet(true)) {
            ended.complete(null);
        }
    }

    @Override
    public void addNotify() {
        super.addNotify();
        // Not in removeNotify, which a window that is disposed of calls before it tells its listeners.
        if (watched != null) {
            watched.removeWindowListener(disposal);
        }
        watched = SwingUtilities.getWindowAncestor(this);
        if (watched != null) {
            watched.addWindowListener(disposal);
        }
        if (!started.getAndSet(true)) {
            density = (int) Math.min(
                    4,
                    Math.ceil(getGraphicsConfiguration().getDefaultTransform().getScaleX()));
            thread.start();
        }
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        laidOut = new Dimension(Math.min(width, MAX_SIDE), Math.min(height, MAX_SIDE));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Color.BLACK);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (failure.isEmpty()) {
            pictures.paint(graphics, density);
            return;
        }
        graphics.setColor(Color.WHITE);
        int lineHeight = graphics.getFontMetrics().getHeight();
        int y = lineHeight;
        for (String line : failure.lines().toList()) {
            y += lineHeight;
            graphics.drawString(line, lineHeight, y);
        }
    }

    private void runGame() {
        Backend.find().shareFirstThread();
        try {
            ExitHook.around(this::openAndPlay, this::close);
            ended.complete(null);
        } catch (RuntimeException | Error e) {
            failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
            repaint();
            ended.completeExceptionally(e);
        } finally {
            posted.clear();
        }
    }

    private void openAndPlay() {
        try (Host host = Host.create(config.pixelDensity(density))) {
            // A host starts with the focus, and a panel without. Scripts may ask before the first frame.
            host.inputFeed().focus(false);
            ((InputState) host.services().input()).beginFrame(true);
            boolean open = false;
            while (!open) {
                open = host.poll();
            }
            play(host);
        }
    }

    private void play(Host host) {
        host.services().window().setExitKey(0);
        followSize(host);
        for (Consumer<Host> work = posted.poll(); work != null; work = posted.poll()) {
            work.accept(host);
        }
        host.start();
        boolean running = true;
        while (running && !closing) {
            followSize(host);
            for (int due = posted.size(); due > 0; due--) {
                Consumer<Host> work = posted.remove();
                host.post(() -> work.accept(host));
            }
            running = host.tick();
            cursor.follow(((WindowControl) host.services().window()).cursor());
            acceptDrops(host);
            pictures.take(host, density);
            repaint();
            host.awaitNextFrame();
        }
    }

    /** Until the game listens for them, drops go to the program around the panel. */
    private void acceptDrops(Host host) {
        if (!acceptsDrops && host.services().events().listenerCount("window.drop") > 0) {
            acceptsDrops = true;
            SwingUtilities.invokeLater(() -> {
                if (getTransferHandler() == null) {
                    setTransferHandler(new AwtDrops(this::feed));
                }
            });
        }
    }

    private void followSize(Host host) {
        Dimension size = laidOut;
        Screen screen = host.services().window().size();
        if (size.width > 0 && size.height > 0 && (size.width != screen.width() || size.height != screen.height())) {
            host.services().window().setSize(size.width, size.height);
        }
    }
}
