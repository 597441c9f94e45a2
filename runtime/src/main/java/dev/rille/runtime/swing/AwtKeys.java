package dev.rille.runtime.swing;

import dev.rille.runtime.input.Key;
import java.awt.event.KeyEvent;
import java.util.Map;

/** AWT's key codes as Rille's. AWT reports letters as the layout has them, and not by their place. */
final class AwtKeys {
    private static final Map<Integer, Key> NAMED = Map.ofEntries(
            Map.entry(KeyEvent.VK_QUOTE, Key.APOSTROPHE),
            Map.entry(KeyEvent.VK_BACK_QUOTE, Key.GRAVE),
            Map.entry(KeyEvent.VK_ESCAPE, Key.ESCAPE),
            Map.entry(KeyEvent.VK_TAB, Key.TAB),
            Map.entry(KeyEvent.VK_BACK_SPACE, Key.BACKSPACE),
            Map.entry(KeyEvent.VK_INSERT, Key.INSERT),
            Map.entry(KeyEvent.VK_DELETE, Key.DELETE),
            Map.entry(KeyEvent.VK_RIGHT, Key.RIGHT),
            Map.entry(KeyEvent.VK_LEFT, Key.LEFT),
            Map.entry(KeyEvent.VK_DOWN, Key.DOWN),
            Map.entry(KeyEvent.VK_UP, Key.UP),
            Map.entry(KeyEvent.VK_KP_RIGHT, Key.KP_6),
            Map.entry(KeyEvent.VK_KP_LEFT, Key.KP_4),
            Map.entry(KeyEvent.VK_KP_DOWN, Key.KP_2),
            Map.entry(KeyEvent.VK_KP_UP, Key.KP_8),
            Map.entry(KeyEvent.VK_PAGE_UP, Key.PAGE_UP),
            Map.entry(KeyEvent.VK_PAGE_DOWN, Key.PAGE_DOWN),
            Map.entry(KeyEvent.VK_HOME, Key.HOME),
            Map.entry(KeyEvent.VK_END, Key.END),
            Map.entry(KeyEvent.VK_CAPS_LOCK, Key.CAPS_LOCK),
            Map.entry(KeyEvent.VK_SCROLL_LOCK, Key.SCROLL_LOCK),
            Map.entry(KeyEvent.VK_NUM_LOCK, Key.NUM_LOCK),
            Map.entry(KeyEvent.VK_PRINTSCREEN, Key.PRINT_SCREEN),
            Map.entry(KeyEvent.VK_PAUSE, Key.PAUSE),
            Map.entry(KeyEvent.VK_DECIMAL, Key.KP_DECIMAL),
            Map.entry(KeyEvent.VK_DIVIDE, Key.KP_DIVIDE),
            Map.entry(KeyEvent.VK_MULTIPLY, Key.KP_MULTIPLY),
            Map.entry(KeyEvent.VK_SUBTRACT, Key.KP_SUBTRACT),
            Map.entry(KeyEvent.VK_ADD, Key.KP_ADD),
            Map.entry(KeyEvent.VK_ALT_GRAPH, Key.RIGHT_ALT),
            Map.entry(KeyEvent.VK_CONTEXT_MENU, Key.KB_MENU));

    /** The keys whose code is their ASCII character in both. */
    private static final String PLAIN = " ,-./0123456789;=ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]";

    private AwtKeys() {}

    /** Returns 0 for a key that Rille has no code for. */
    static int code(KeyEvent event) {
        int awt = event.getKeyCode();
        if (PLAIN.indexOf(awt) >= 0) {
            return awt;
        }
        if (awt >= KeyEvent.VK_F1 && awt <= KeyEvent.VK_F12) {
            return Key.F1.code() + awt - KeyEvent.VK_F1;
        }
        if (awt >= KeyEvent.VK_NUMPAD0 && awt <= KeyEvent.VK_NUMPAD9) {
            return Key.KP_0.code() + awt - KeyEvent.VK_NUMPAD0;
        }
        boolean right = event.getKeyLocation() == KeyEvent.KEY_LOCATION_RIGHT;
        Key key =
                switch (awt) {
                    case KeyEvent.VK_ENTER ->
                        event.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD ? Key.KP_ENTER : Key.ENTER;
                    case KeyEvent.VK_SHIFT -> right ? Key.RIGHT_SHIFT : Key.LEFT_SHIFT;
                    case KeyEvent.VK_CONTROL -> right ? Key.RIGHT_CONTROL : Key.LEFT_CONTROL;
                    case KeyEvent.VK_ALT -> right ? Key.RIGHT_ALT : Key.LEFT_ALT;
                    case KeyEvent.VK_META, KeyEvent.VK_WINDOWS -> right ? Key.RIGHT_SUPER : Key.LEFT_SUPER;
                    default -> NAMED.get(awt);
                };
        return key == null ? 0 : key.code();
    }
}
