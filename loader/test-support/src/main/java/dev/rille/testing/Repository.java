package dev.rille.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout's files from any module, whichever folder of it the tests were started in. */
public final class Repository {
    private Repository() {}

    /** The top folder of the checkout. */
    public static Path root() {
        Path start = Path.of("").toAbsolutePath();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve("rille.cmd"))) {
                return folder;
            }
        }
        throw new IllegalStateException(start + " is not inside Rille's checkout");
    }

    public static Path path(String fromRoot) {
        return root().resolve(fromRoot);
    }

    /** A file or folder as a release stored it, such as {@code save-1.sav}. */
    public static Path storedSample(String name) {
        return path("module-lua/product-tests/src/test/resources/formats").resolve(name);
    }
}
