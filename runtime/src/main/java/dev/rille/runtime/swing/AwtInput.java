package dev.rille.runtime.swing;

import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.MouseButton;
import java.awt.Component;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Passes a component's events on to the game's thread. */
final class AwtInput extends MouseAdapter implements KeyListener, FocusListener {
    /** In the order in which AWT numbers them, from 1. */
    private static final List<MouseButton> BUTTONS =
            List.of(MouseButton.LEFT, MouseButton.MIDDLE, MouseButton.RIGHT, MouseButton.SIDE, MouseButton.EXTRA);

    private final Consumer<Consumer<InputFeed>> game;
    /** AWT reports a repeat as another press. */
    private final BitSet held = new BitSet();

    private char highSurrogate;

    private AwtInput(Consumer<Consumer<InputFeed>> game) {
        this.game = game;
    }

    static void forward(Component component, Consumer<Consumer<InputFeed>> game) {
        AwtInput input = new AwtInput(game);
        component.setFocusable(true);
        component.setFocusTraversalKeysEnabled(false);
        component.addMouseListener(input);
        component.addMouseMotionListener(input);
        component.addMouseWheelListener(input);
        component.addKeyListener(input);
        component.addFocusListener(input);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        float x = (float) event.getX();
        float y = (float) event.getY();
        game.accept(feed -> feed.moveMouse(x, y));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        event.getComponent().requestFocusInWindow();
        button(event, true);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        button(event, false);
    }

    private void button(MouseEvent event, boolean down) {
        mouseMoved(event);
        // On X11, AWT gives the numbers 4 and 5 to a wheel that tilts.
        int index = event.getButton() - (event.getButton() > 5 ? 3 : 1);
        if (index >= 0 && index < BUTTONS.size()) {
            game.accept(feed -> feed.button(BUTTONS.get(index), down));
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        float amount = (float) -event.getPreciseWheelRotation();
        game.accept(feed -> feed.turnWheel(amount));
    }

    @Override
    public void keyPressed(KeyEvent event) {
        int code = AwtKeys.code(event);
        game.accept(held.get(code) ? feed -> feed.repeatKey(code) : feed -> feed.key(code, true));
        held.set(code);
    }

    @Override
    public void keyReleased(KeyEvent event) {
        int code = AwtKeys.code(event);
        held.clear(code);
        game.accept(feed -> feed.key(code, false));
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char typed = event.getKeyChar();
        if (Character.isHighSurrogate(typed)) {
            highSurrogate = typed;
        } else if (!Character.isISOControl(typed) && typed != KeyEvent.CHAR_UNDEFINED) {
            int codePoint = Character.isLowSurrogate(typed) ? Character.toCodePoint(highSurrogate, typed) : typed;
            game.accept(feed -> feed.type(codePoint));
        }
    }

    @Override
    public void focusGained(FocusEvent event) {
        game.accept(feed -> feed.focus(true));
    }

    @Override
    public void focusLost(FocusEvent event) {
        held.clear();
        game.accept(feed -> feed.focus(false));
    }
}
