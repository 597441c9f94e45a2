package dev.rille.examples.embedding;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.LuaOptions;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.swing.GamePanel;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** Sliders that drive a running Lua game, whose script also reloads when it is edited. */
public final class Editor {
    static final Path GAME = Path.of("examples/fountain");

    private final LuaModule lua = new LuaModule();
    private final JLabel count = new JLabel();
    private final JPanel controls = new JPanel(new GridLayout(0, 1));

    /** With a fixed seed, each start sprays alike, so that settings can be compared. */
    private final GamePanel panel = new GamePanel(new HostConfig()
            .mount(Mount.folder(GAME))
            .reload(true)
            .module(lua, new LuaOptions().seed(1).toMap()));

    private Editor() {}

    public static void main(String[] args) {
        SwingUtilities.invokeLater(() -> new Editor().show());
    }

    private void show() {
        addSlider("hue", 0, 360, 200);
        addSlider("rate", 0, 2000, 400);
        addSlider("speed", 100, 1200, 700);
        addSlider("spread", 0, 90, 15);
        controls.add(count);
        controls.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
        lua.define("report", args -> {
            String text = ((Number) requireNonNull(args[0])).intValue() + " drops";
            SwingUtilities.invokeLater(() -> count.setText(text));
            return null;
        });

        JPanel side = new JPanel(new BorderLayout());
        side.add(controls, BorderLayout.NORTH);
        JFrame frame = new JFrame("Fountain editor");
        frame.add(panel, BorderLayout.CENTER);
        frame.add(side, BorderLayout.WEST);
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
    }

    private void addSlider(String setting, int least, int most, int first) {
        JSlider slider = new JSlider(least, most, first);
        slider.addChangeListener(event -> {
            int value = slider.getValue();
            panel.post(host -> lua.set("settings." + setting, value));
        });
        lua.set("settings." + setting, first);
        controls.add(new JLabel(setting));
        controls.add(slider);
    }
}
