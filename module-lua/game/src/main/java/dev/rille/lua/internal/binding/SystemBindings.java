package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.platform.Platform;

/** The system and the browser, on the page of {@link WindowBindings}. */
final class SystemBindings {
    private SystemBindings() {}

    static void declare(Topic<Game> api) {
        api.function("get_platform", "Returns the system that the game runs on.")
                .returnsString(
                        "platform",
                        "`\"windows\"`, `\"macos\"` or `\"linux\"`. Later versions may add names.",
                        game -> platform(game).name());
        api.function("get_version", "Returns Rille's version.")
                .returnsString(
                        "version",
                        "Three numbers such as `\"1.2.0\"`. A build between releases adds `-SNAPSHOT`.",
                        game -> platform(game).version());
        api.function("get_locale", "Returns the player's language and region.")
                .returnsString(
                        "locale",
                        "A language tag such as `\"pt-BR\"`, or only a language such as `\"en\"`.",
                        game -> platform(game).locale().stripExtensions().toLanguageTag());
        openUrl(api);
    }

    private static void openUrl(Topic<Game> api) {
        var function = api.function(
                "open_url",
                "Opens a web page in the player's browser, without waiting for it. A call within a second of the previous call, or in the next frame, is ignored. Headless runs, tests, replays and recordings open nothing.");
        var url = function.string(
                "url", "An address that starts with `http://` or `https://`, of at most 8,000 characters.");
        function.does(game -> platform(game).openUrl(url.get()));
    }

    private static Platform platform(Game game) {
        return game.services().platform();
    }
}
