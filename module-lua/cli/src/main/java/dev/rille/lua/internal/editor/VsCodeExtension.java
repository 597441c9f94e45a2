package dev.rille.lua.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files that tell VS Code how to start {@code rille debug}. */
public final class VsCodeExtension {
    private VsCodeExtension() {}

    /** The text of a game's {@code .vscode/launch.json}. */
    public static String launchConfigurations() throws IOException {
        return new String(resource("launch.json"), UTF_8);
    }

    /** The extension as a {@code .vsix} file. It starts Rille with these words, unless the user names another. */
    public static byte[] vsix(List<String> rille) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file);
                JsonGenerator json = new JsonFactory().createGenerator(zip)) {
            for (String name : List.of("package.json", "extension.js")) {
                zip.putNextEntry(new ZipEntry("extension/" + name));
                zip.write(resource(name));
            }
            zip.putNextEntry(new ZipEntry("extension/installer.json"));
            json.writeArray(rille.toArray(String[]::new), 0, rille.size());
        }
        return file.toByteArray();
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream content = requireNonNull(VsCodeExtension.class.getResourceAsStream(name))) {
            return content.readAllBytes();
        }
    }
}
