package dev.rille.runtime.swing;

import dev.rille.runtime.host.Host;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** The frame that Swing shows, and the one that the game fills meanwhile. */
final class Pictures {
    private BufferedImage filling = blank(1, 1);
    private BufferedImage shown = blank(1, 1);

    private static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }

    void take(Host host, int density) {
        int width = host.services().window().size().width() * density;
        int height = host.services().window().size().height() * density;
        if (filling.getWidth() != width || filling.getHeight() != height) {
            filling = blank(width, height);
        }
        int[] pixels = ((DataBufferInt) filling.getRaster().getDataBuffer()).getData();
        // A listener may have changed the size since the frame was drawn.
        if (host.readPixels(pixels) == pixels) {
            swap();
        }
    }

    private synchronized void swap() {
        BufferedImage filled = filling;
        filling = shown;
        shown = filled;
    }

    synchronized void paint(Graphics graphics, int density) {
        graphics.drawImage(shown, 0, 0, shown.getWidth() / density, shown.getHeight() / density, null);
    }
}
