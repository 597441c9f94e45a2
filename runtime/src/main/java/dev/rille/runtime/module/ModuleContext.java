package dev.rille.runtime.module;

import dev.rille.runtime.log.Log;
import java.util.Optional;

/** What a host gives to one module. */
public interface ModuleContext {
    /** The resources, the events and the command sink. */
    Services services();

    /** A log under the module's name. */
    Log log();

    /** One of the options that the configuration gave with the module's name. */
    Optional<String> option(String name);

    /** Tells whether saved files should be reloaded while the game runs. */
    boolean reloads();

    /** Ends the game after the current frame. */
    void quit();
}
