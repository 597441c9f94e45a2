package dev.rille.lua.internal.script;

import dev.rille.lua.internal.binding.ScriptTasks;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.event.Listener;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.load.Tasks;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.text.Fonts;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers {@code resource.load} with {@code resource.loaded} or {@code resource.error}, in a later frame. */
final class ResourceEvents implements Listener, AutoCloseable {
    private static final Pattern REQUEST = Pattern.compile("(?s)[^|]*\\|(?:(font)\\|(.*)\\|([^|]*)|([^|]*)\\|(.*))");

    private final Services services;

    ResourceEvents(Services services) {
        this.services = services;
        services.events().on("resource.load", this);
    }

    @Override
    public void onEvent(@Nullable Object payload) {
        String text = String.valueOf(payload);
        String id = text.split("\\|", 2)[0];
        Consumer<String> failure = message -> services.events().emit("resource.error", id + "|" + message);
        Tasks tasks = services.tasks();
        try {
            tasks.manage(start(text), handle -> services.events().emit("resource.loaded", id + "|" + handle), failure);
        } catch (ArgumentException e) {
            tasks.manage(tasks.group(), none -> failure.accept(e.argument() + ": " + e.reason()), failure);
        }
    }

    private long start(String text) {
        Matcher request = REQUEST.matcher(text);
        if (!request.matches()) {
            throw new ArgumentException("resource.load", "ID|KIND|PATH expected, got '" + text + "'");
        }
        if (request.group(1) == null) {
            return services.tasks()
                    .load(
                            ScriptTasks.kindNamed(request.group(4)),
                            request.group(5),
                            Fonts.defaultSize(request.group(5)));
        }
        if (!request.group(3).matches("\\d+(\\.\\d*)?")) {
            throw new ArgumentException("size", "number expected, got '" + request.group(3) + "'");
        }
        return services.tasks().load(HandleKind.FONT, request.group(2), Float.parseFloat(request.group(3)));
    }

    @Override
    public void close() {
        services.events().off("resource.load", this);
    }
}
