package dev.rille.lua.internal.pack;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;

/** Java's properties format, in the encodings of any other text file of a game. */
final class PropertiesFile {
    private PropertiesFile() {}

    static Properties read(AssetFiles files, String path) {
        Properties values = new Properties();
        try {
            values.load(new StringReader(TextFiles.decode(files.read(path))));
        } catch (IOException | IllegalArgumentException e) {
            throw new LoadException(path, "it is damaged", e);
        }
        return values;
    }

    static String line(String key, String value) {
        return key + "=" + value.replace("\\", "\\\\").replaceFirst("^ ", "\\\\ ") + "\n";
    }
}
