package dev.rille.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.testing.AssetServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A map's side files come from the asset host with it. */
class MapImportTest {
    @TempDir
    Path cache;

    private final Map<String, String> served = new HashMap<>();

    private List<String> fetchedWith(String path) throws IOException {
        try (AssetServer server = new AssetServer();
                AssetFiles files = new AssetFiles(List.of(), warning -> {});
                AssetLoader loader = new AssetLoader(files, LoaderSettings.DEFAULT.withCacheFolder(cache))) {
            served.forEach((name, text) ->
                    server.files.put(name, text.replace('\'', '"').getBytes(UTF_8)));
            loader.setHost(server.url() + "/");
            assertThat(loader.importAssets(List.of(path)).finish()).isEqualTo(TaskState.DONE);
            return server.answers.stream()
                    .map(answer -> answer.replaceFirst(" \\d+$", ""))
                    .toList();
        }
    }

    @Test
    void tmxLeadsThroughATemplateToAnImage() throws IOException {
        served.put(
                "m/a.tmx",
                "<map><imagelayer><image source='a&amp;b.png'/></imagelayer><objectgroup><object template='../a.tj'/></objectgroup></map>");
        served.put("a.tj", "{'tileset':{'firstgid':1,'source':'s/a.tsx'}}");
        served.put("s/a.tsx", "<tileset><image source='a.png'/></tileset>");
        assertThat(fetchedWith("m/a.tmx"))
                .containsExactlyInAnyOrder("m/a.tmx", "m/a&b.png", "a.tj", "s/a.tsx", "s/a.png");
    }

    @Test
    void jsonLeadsToItsImagesButNotThroughProperties() throws IOException {
        served.put("a.json", """
                {'tilewidth':8,'properties':{'image':'no.png'},'tilesets':[{'source':'a.tsj'},{'tiles':[{'image':'b.png'}]}],
                'layers':[{'layers':[{'image':'c.png'},{'image':''},{'objects':[{'template':'a.tx'}]}]}]}""");
        served.put("a.tsj", "{'tilewidth':8,'image':'a.png'}");
        assertThat(fetchedWith("a.json"))
                .containsExactlyInAnyOrder("a.json", "a.tsj", "a.png", "b.png", "c.png", "a.tx");
    }

    @Test
    void ldtkLeadsToItsLevels() throws IOException {
        served.put("a.ldtk", """
                {'defs':{'tilesets':[{'relPath':'a.png'},{'relPath':null}]},
                'worlds':[{'levels':[{'pxWid':8,'bgRelPath':'b.png','externalRelPath':'a/b.ldtkl'}]}]}""");
        assertThat(fetchedWith("a.ldtk")).containsExactlyInAnyOrder("a.ldtk", "a.png", "b.png", "a/b.ldtkl");
    }

    @Test
    void otherJsonLeadsNowhere() throws IOException {
        served.put("a.json", "{'image':'a.png'}");
        assertThat(fetchedWith("a.json")).containsExactly("a.json");
    }
}
