package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.api.export.ApiFormat;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.library.BundledModules;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "api", description = "Print the Lua API.")
final class ApiCommand implements Runnable {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "json, xml, lua or text, as raylib's parser writes them; luals for an editor; or markdown (the default).")
    String format = "markdown";

    @Override
    public void run() {
        ApiFormat chosen = Arrays.stream(ApiFormat.values())
                .filter(each -> each.name().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new WrongCall(
                        "--format must be json, xml, lua, text, luals or markdown, got '" + format + "'"));
        System.out.print(chosen.write(GameApi.topics(), BundledModules.names()));
    }
}
