package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.editor.VsCodeExtension;
import dev.rille.lua.internal.pack.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "vscode", description = "Install the extension that debugs games in VS Code.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VsCodeCommand implements Callable<Integer> {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    @Option(
            names = "--editor",
            paramLabel = "COMMAND",
            defaultValue = "code",
            description = "The editor's command, such as codium (default: code).")
    String editor;

    @Option(names = "--out", paramLabel = "FILE", description = "Only write the extension, as a .vsix file.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (out != null) {
            OutputFile.requireWritable(out);
            OutputFile.write(out, VsCodeExtension.vsix(thisRille()));
            System.out.println("In VS Code, choose 'Extensions: Install from VSIX' and then " + Program.quoted(out));
            return 0;
        }
        Path scratch = Files.createTempDirectory("rille-");
        try {
            install(Files.write(scratch.resolve("rille.vsix"), VsCodeExtension.vsix(thisRille())));
        } finally {
            FileTrees.delete(scratch);
        }
        System.out.println("Open a game's folder in the editor, and press F5.");
        return 0;
    }

    private static List<String> thisRille() {
        String checkout = System.getProperty("rille.home");
        if (checkout != null) {
            return List.of(Path.of(checkout, WINDOWS ? "rille.cmd" : "rille")
                    .normalize()
                    .toString());
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", WINDOWS ? "java.exe" : "java");
        return List.of(java.toString(), "-jar", OwnJar.require("the extension").toString());
    }

    private void install(Path extension) throws InterruptedException {
        // On Windows the editor's command is a batch file, which only the shell finds.
        List<String> command = new ArrayList<>(WINDOWS ? List.of("cmd", "/c", "call") : List.of());
        command.addAll(List.of(editor, "--install-extension", extension.toString(), "--force"));
        String advice = ". Name the editor's command with --editor, or write the extension to a file with --out";
        try {
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new WrongCall("'" + editor + "' did not install the extension" + advice);
            }
        } catch (IOException e) {
            throw new WrongCall("'" + editor + "' cannot be started" + advice, e);
        }
    }
}
