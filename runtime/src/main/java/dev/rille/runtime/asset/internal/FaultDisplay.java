package dev.rille.runtime.asset.internal;

/** Where the user sees the faults of assets, apart from the log. */
public interface FaultDisplay {
    /** For a fault that the game may expect, such as a file that is not there yet. */
    void showBriefly(String subject, String message);

    void showUntilFixed(String subject, String message);

    /** Removes the faults of a file. */
    void remove(String path);
}
