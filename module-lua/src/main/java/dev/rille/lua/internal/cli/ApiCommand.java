package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.api.EditorDefinitions;
import dev.rille.lua.internal.api.ReferencePage;
import dev.rille.lua.internal.binding.GameApi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "api", description = "Print the Lua API.")
final class ApiCommand implements Runnable {
    @Option(names = "--format", paramLabel = "FORMAT", description = "markdown (the default), or luals for an editor.")
    String format = "markdown";

    @Override
    public void run() {
        System.out.print(
                switch (format) {
                    case "markdown" -> ReferencePage.markdown(GameApi.topics());
                    case "luals" -> EditorDefinitions.luals(GameApi.topics());
                    default -> throw new WrongCall("--format must be markdown or luals, got '" + format + "'");
                });
    }
}
