package dev.rille.runtime.module;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Finds modules by name on the class path. */
public final class ModuleRegistry {
    private ModuleRegistry() {}

    /** The names of all modules, sorted. */
    public static List<String> names() {
        return instances().map(GameModule::name).sorted().toList();
    }

    /** Makes a new instance of the module with this name. */
    public static Optional<GameModule> create(String name) {
        return instances().filter(module -> module.name().equals(name)).findFirst();
    }

    private static Stream<GameModule> instances() {
        return ServiceLoader.load(GameModule.class).stream().map(ServiceLoader.Provider::get);
    }
}
