package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.TASK;

import dev.rille.loader.Progress;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.load.Tasks;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class TaskBindings {
    private static final String EXAMPLE = """
            local sky
            local task = load_async("texture", "assets/textures/sky.png", function(texture, message)
              sky = assert(texture, message)
            end)

            function draw()
              if sky then
                draw_texture(sky, 0, 0)
              else
                draw_rectangle(100, 290, 600 * get_task_progress(task), 20)
              end
            end
            """;

    private static final String UNCHECKED_TASK = "The task. It may already have been freed.";
    private static final String RESULT =
            "The loaded asset's handle, or true for a task that loads no asset. It is nil if the task failed.";
    private static final String FAILURE = "Why the task failed.";

    private TaskBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "tasks",
                "Loading in the background",
                "A task loads files while the game keeps running. Its callback runs at the start of a later frame, and the task is then freed.");
        api.seeAlso("Assets and saves", "assets.md");
        api.example(EXAMPLE);
        loadAsync(api);
        awaitLoad(api);
        importAssets(api);
        createTaskGroup(api);
        checkAssetHost(api);
        getTaskState(api);
        getTaskProgress(api);
        getTaskPath(api);
        finishTask(api);
        cancelTask(api);
        freeTask(api);
        taskCallback(api);
        return api;
    }

    private static void loadAsync(Topic<Game> api) {
        var function = api.function(
                "load_async",
                "Starts to load an asset in the background. The result is the handle that `load_texture`, `load_model` and so on would return.");
        var kind = kind(function);
        var path = path(function);
        var callback = callback(function);
        var fontSize = fontSize(function);
        returnsTask(
                function,
                callback,
                game -> tasks(game)
                        .load(ScriptTasks.kindNamed(kind.get()), path.get(), FontBindings.sizeToLoad(path, fontSize)));
    }

    private static void awaitLoad(Topic<Game> api) {
        var function = api.function(
                "await_load",
                "Loads an asset in the background, and suspends the calling coroutine until the load ends. Calling it outside a coroutine is an error.");
        kind(function);
        path(function);
        fontSize(function);
        describeOutcome(function);
        function.inLua();
        api.bundle(TaskBindings.class, "await.lua");
    }

    private static void importAssets(Topic<Game> api) {
        var function = api.function(
                "import_assets",
                "Starts to fetch files from the asset host, so that they can be loaded, read or required. It also fetches the files that a model refers to.");
        var paths = function.any("paths", "A path, or a list of paths.");
        returnsTask(function, callback(function), game -> tasks(game).importAssets(pathsIn(paths)));
    }

    private static void createTaskGroup(Topic<Game> api) {
        var function = api.function(
                "create_task_group",
                "Creates a task that ends when all the given tasks have ended. It fails if one of them fails.");
        var members = function.list("tasks", "A list of tasks. A task that has been freed counts as done.");
        returnsTask(
                function,
                callback(function),
                game -> tasks(game).group(members.get().handles()));
    }

    private static void checkAssetHost(Topic<Game> api) {
        var function = api.function("check_asset_host", "Starts a task that succeeds if the asset host answers.");
        returnsTask(function, callback(function), game -> tasks(game).checkHost());
    }

    private static void getTaskState(Topic<Game> api) {
        var function = api.function("get_task_state", "Returns a task's state.");
        var task = function.uncheckedHandle("task", UNCHECKED_TASK);
        function.returnsString(
                "state",
                "`\"pending\"`, `\"done\"`, `\"failed\"`, `\"cancelled\"` or `\"freed\"`.",
                game -> tasks(game)
                        .state(task.get())
                        .map(state -> state.name().toLowerCase(Locale.ROOT))
                        .orElse("freed"));
    }

    private static void getTaskProgress(Topic<Game> api) {
        var function = api.function(
                "get_task_progress", "Returns how far a task has come. For a freed task it returns 1 and four zeros.");
        var task = function.uncheckedHandle("task", UNCHECKED_TASK);
        function.results()
                .number(
                        "share",
                        "The progress, from 0 to 1. It never decreases, and is 1 only when the task has ended.")
                .integer("files_done files_total", "The number of files that are done, and of all files.")
                .integer("bytes_done bytes_total", "The number of bytes that are done, and of all bytes known so far.");
        function.returns(game -> progress(tasks(game), task.get()));
    }

    private static void getTaskPath(Topic<Game> api) {
        var function = api.function("get_task_path", "Returns the path that a task was started with.");
        var task = function.handle("task", TASK, "The task.");
        function.returnsString(
                "path",
                "The path, or the first of several.",
                game -> tasks(game).path(task.get()));
    }

    private static void finishTask(Topic<Game> api) {
        var function = api.function(
                "finish_task", "Waits until a task has ended, and returns its result. The whole game waits.");
        var task = function.handle("task", TASK, "The task to wait for.");
        describeOutcome(function);
        function.returns(game -> game.tasks().outcome(task.get()));
    }

    private static void cancelTask(Topic<Game> api) {
        var function =
                api.function("cancel_task", "Cancels a task, or all the tasks of a group. Its callback is not called.");
        var task = function.uncheckedHandle("task", UNCHECKED_TASK);
        function.does(game -> cancel(game, task.get()));
    }

    private static void freeTask(Topic<Game> api) {
        var function = api.function(
                "free_task",
                "Cancels a task and destroys its handle. What it has loaded stays. Only a task with no callback needs this call.");
        var task = function.handle("task", TASK, "The task to free.");
        function.does(game -> {
            game.tasks().forget(task.get());
            tasks(game).free(task.get());
        });
    }

    private static void taskCallback(Topic<Game> api) {
        var function = api.callback("TaskCallback", "The type of the function that is called when a task ends.");
        function.any("result", RESULT).orNil();
        function.string("message", FAILURE).optional("nil");
        function.inLua();
    }

    private static StringArgument kind(Declaration<Game> function) {
        return function.string(
                "kind",
                "`\"texture\"`, `\"model\"`, `\"sprite2d\"`, `\"sprite3d\"`, `\"font\"`, `\"sound\"` or `\"music\"`.");
    }

    private static StringArgument path(Declaration<Game> function) {
        return function.string("path", "The file's path, or a whole URL.");
    }

    private static NumberArgument fontSize(Declaration<Game> function) {
        return function.number("font_size", "A font's line height, in pixels. Other kinds ignore it.")
                .orElse(FontBindings.FONT_SIZE);
    }

    private static ValueArgument callback(Declaration<Game> function) {
        return function.callback("fn", "TaskCallback", "The function to call when the task ends.")
                .orNil();
    }

    private static void returnsTask(Declaration<Game> function, ValueArgument callback, ToLongFunction<Game> start) {
        function.results().handle("task", TASK, "The new task.");
        function.returns(game -> game.tasks().follow(start.applyAsLong(game), callback.get()));
    }

    private static void describeOutcome(Declaration<Game> function) {
        function.results()
                .value(ValueType.ANY, "result", RESULT)
                .orNil()
                .string("message", FAILURE)
                .orNil();
    }

    private static void cancel(Game game, long task) {
        if (tasks(game).state(task).isPresent()) {
            tasks(game).cancel(task);
            if (game.tasks().forget(task)) {
                tasks(game).free(task);
            }
        }
    }

    private static Varargs progress(Tasks tasks, long task) {
        if (tasks.state(task).isEmpty()) {
            return Results.numbers(1, 0, 0, 0, 0);
        }
        Progress now = tasks.progress(task);
        return Results.numbers(tasks.share(task), now.filesDone(), now.filesTotal(), (double) now.bytesDone(), (double)
                now.bytesTotal());
    }

    private static List<String> pathsIn(ValueArgument paths) {
        LuaValue given = paths.get();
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
                    throw paths.error("string or list of strings expected, got " + item.typename());
                })
                .toList();
    }

    private static Tasks tasks(Game game) {
        return game.services().tasks();
    }
}
