package dev.rille.lua.internal.binding;

import dev.rille.loader.Progress;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.load.Tasks;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class TaskBindings {
    private static final int FONT_SIZE = 20;

    private TaskBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Loading in the background");
        api.function(
                        "load_async",
                        "Loads a \"texture\", \"model\", \"sprite2d\", \"sprite3d\", \"font\", \"sound\" or \"music\", and calls fn(handle) or fn(nil, message).")
                .string("kind")
                .string("path")
                .callback("fn", "TaskCallback")
                .optional()
                .number("font_size")
                .orElse(FONT_SIZE)
                .returns()
                .handle(HandleKind.TASK)
                .gives((game, args) -> game.tasks()
                        .follow(
                                tasks(game).load(ScriptTasks.kindNamed(args.text(1)), args.text(2), args.real(4)),
                                args.value(3)));
        outcome(api.function("await_load", "The same inside a coroutine, which is resumed when the load ends.")
                        .string("kind")
                        .string("path")
                        .number("font_size")
                        .orElse(FONT_SIZE))
                .inLua();
        api.bundle(TaskBindings.class, "await.lua");
        started(api.function(
                                "import_assets",
                                "Fetches a path or a list of them, with the files that models need, so that they can be loaded, read or required.")
                        .value(ValueType.ANY, "paths"))
                .gives((game, args) ->
                        game.tasks().follow(tasks(game).importAssets(paths(args.value(1))), args.value(2)));
        started(api.function("create_task_group", "Makes one task of a list of them. It fails if one of them does.")
                        .value(ValueType.TABLE, "tasks"))
                .gives((game, args) ->
                        game.tasks().follow(tasks(game).group(args.list(1).handles()), args.value(2)));
        started(api.function("check_asset_host", "Starts a task that succeeds if the asset host answers."))
                .gives((game, args) -> game.tasks().follow(tasks(game).checkHost(), args.value(1)));
        api.callback("TaskCallback", "Takes the handle that was loaded, or true; or else nil and a message.")
                .value(ValueType.ANY, "result")
                .optional()
                .string("message")
                .optional()
                .inLua();
        declareQueries(api);
        return api;
    }

    private static Declaration<Game> started(Declaration<Game> function) {
        return function.callback("fn", "TaskCallback").optional().returns().handle(HandleKind.TASK);
    }

    private static Declaration<Game> outcome(Declaration<Game> function) {
        return function.returns()
                .value(ValueType.ANY, "result")
                .optional()
                .string("message")
                .optional();
    }

    /** A task is taken as a handle of no kind where it may have been freed. */
    private static void declareQueries(Topic<Game> api) {
        api.function(
                        "get_task_state",
                        "\"pending\", \"done\", \"failed\", \"cancelled\", or \"freed\", as after its callback.")
                .value(ValueType.HANDLE, "task")
                .returns()
                .string("state")
                .gives((game, args) -> LuaText.of(tasks(game)
                        .state(args.handle(1))
                        .map(state -> state.name().toLowerCase(Locale.ROOT))
                        .orElse("freed")));
        api.function(
                        "get_task_progress",
                        "A share from 0 to 1, and the counts behind it. A freed task gives 1 and zeros.")
                .value(ValueType.HANDLE, "task")
                .returns()
                .number("share")
                .integer("files_done", "files_total", "bytes_done", "bytes_total")
                .gives((game, args) -> progress(tasks(game), args.handle(1)));
        api.function("get_task_path", "The path that a task was started with.")
                .handle(HandleKind.TASK)
                .returns()
                .string("path")
                .gives((game, args) -> LuaText.of(tasks(game).path(args.handle(1))));
        outcome(api.function("finish_task", "Waits for a task, and gives what its callback would get.")
                        .handle(HandleKind.TASK))
                .gives((game, args) -> game.tasks().outcome(args.handle(1)));
        api.function("cancel_task", "Stops a task, or all of a group. Its callback is not called.")
                .value(ValueType.HANDLE, "task")
                .does((game, args) -> {
                    long task = args.handle(1);
                    if (tasks(game).state(task).isPresent()) {
                        tasks(game).cancel(task);
                        if (game.tasks().forget(task)) {
                            tasks(game).free(task);
                        }
                    }
                });
        api.function("free_task", "Ends a task. One with a callback ends by itself.")
                .handle(HandleKind.TASK)
                .does((game, args) -> {
                    game.tasks().forget(args.handle(1));
                    tasks(game).free(args.handle(1));
                });
    }

    private static Varargs progress(Tasks tasks, long task) {
        if (tasks.state(task).isEmpty()) {
            return Results.numbers(1, 0, 0, 0, 0);
        }
        Progress now = tasks.progress(task);
        return Results.numbers(tasks.share(task), now.filesDone(), now.filesTotal(), (double) now.bytesDone(), (double)
                now.bytesTotal());
    }

    private static List<String> paths(LuaValue given) {
        List<LuaValue> items = given.istable()
                ? IntStream.rangeClosed(1, given.rawlen())
                        .mapToObj(given::rawget)
                        .toList()
                : List.of(given);
        return items.stream()
                .map(item -> {
                    if (item instanceof LuaString path) {
                        return LuaText.decode(path);
                    }
                    throw new ArgumentException("paths", "string or list of strings expected, got " + item.typename());
                })
                .toList();
    }

    private static Tasks tasks(Game game) {
        return game.services().tasks();
    }
}
