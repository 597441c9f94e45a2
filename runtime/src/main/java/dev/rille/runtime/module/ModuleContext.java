package dev.rille.runtime.module;

import dev.rille.runtime.log.Log;
import dev.rille.runtime.platform.WindowSettings;
import java.util.Optional;

/** What a host gives to one module. */
public interface ModuleContext {
    /** The resources, the events and the command sink. */
    Services services();

    /** A log under the module's name. */
    Log log();

    /** One of the options that the configuration gave with the module. Those not asked for in {@code init} get a warning. */
    Optional<String> option(String name);

    /** Tells whether saved files should be reloaded while the game runs. */
    boolean reloads();

    /** Ends the game after the current frame. */
    void quit();

    /** Holds the game's time and physics still, as behind an error message, or lets them go on. Frames continue. */
    void setHalted(boolean halted);

    /** Gives the open window a new size, title and frame rate. Its flags stay as they were. */
    void reconfigure(WindowSettings settings);

    /** Starts changes to the resources that can be taken back. Only one transaction can be open. */
    Transaction beginTransaction();
}
