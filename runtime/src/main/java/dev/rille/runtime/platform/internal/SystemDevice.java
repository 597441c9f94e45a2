package dev.rille.runtime.platform.internal;

import dev.rille.runtime.platform.Platform;
import java.util.Locale;
import java.util.function.Consumer;

/** What a back end knows of its system. */
public interface SystemDevice {
    /** As {@link Platform#name} has it. */
    String name();

    Locale locale();

    /** Returns at once. The address has passed {@link WebAddress}. Any thread may report a failure. */
    void openInBrowser(String address, Consumer<String> failures);

    /** Waits until the last address has been handed over, since a game may quit right after opening one. */
    void close();
}
