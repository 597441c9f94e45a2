package dev.rille.runtime.swing;

import dev.rille.runtime.input.InputFeed;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Passes the files that are dropped on a component on to the game's thread. */
@SuppressWarnings("serial") // A running game cannot be serialised.
final class AwtDrops extends TransferHandler {
    private final Consumer<Consumer<InputFeed>> game;

    AwtDrops(Consumer<Consumer<InputFeed>> game) {
        this.game = game;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        if (drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0) {
            // After a move, the file manager would delete the file.
            drop.setDropAction(COPY);
        }
        return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                && (!drop.isDrop() || drop.getDropAction() == COPY);
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            List<?> files = (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            if (drop.isDrop()) {
                var at = drop.getDropLocation().getDropPoint();
                game.accept(feed -> feed.moveMouse((float) at.x, (float) at.y));
            }
            game.accept(feed -> files.forEach(file -> feed.dropFile(((File) file).getAbsolutePath())));
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
