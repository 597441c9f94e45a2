package dev.rille.lua.internal.api.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.text.TextAlign;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Each format is read back by a parser that is not ours. */
class ApiFormatTest {
    private static final String AWKWARD = "a \"quote\", a \\ slash, <tag> & é\n1";
    private static final Choices<TextAlign> ALIGNMENTS = new Choices<>("ALIGN_", TextAlign.class);

    private static List<Topic<Object>> sample() {
        Topic<Object> api = new Topic<>("sample", "Sample", "A sample.");
        var size = api.function("get_size", AWKWARD);
        size.handle("texture", HandleKind.TEXTURE, "What to measure.");
        size.string("end", "Which end.").optional("both");
        size.results().integer("w h", "In pixels.");
        size.inLua();
        api.function("rest", "Rests.").inLua();
        api.constants(ALIGNMENTS, "Alignments.");
        api.constant("BIG", 1L << 40, "A handle.");
        return List.of(api);
    }

    @Test
    void json() throws IOException {
        JsonNode api = new ObjectMapper().readTree(ApiFormat.JSON.write(sample()));
        assertThat(api.fieldNames())
                .toIterable()
                .containsExactly("defines", "structs", "aliases", "enums", "callbacks", "functions");
        assertThat(api.at("/functions/0/description").asText()).isEqualTo(AWKWARD);
        assertThat(api.at("/functions/0/params/1").toString())
                .isEqualTo(
                        "{\"type\":\"const char *\",\"name\":\"end\",\"description\":\"Which end. Default: both.\"}");
        assertThat(api.at("/functions/0/returnType")).isEqualTo(api.at("/structs/0/name"));
        assertThat(api.at("/defines/0").toString())
                .isEqualTo(
                        "{\"name\":\"BIG\",\"type\":\"LONG\",\"value\":1099511627776,\"description\":\"A handle.\"}");
        assertThat(api.at("/enums/0/values/1").toString())
                .isEqualTo("{\"name\":\"ALIGN_CENTER\",\"value\":1,\"description\":\"Align center\"}");
    }

    @Test
    void xml() throws Exception {
        Document api = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(ApiFormat.XML.write(sample()).getBytes(UTF_8)));
        Element function = (Element) api.getElementsByTagName("Function").item(0);
        assertThat(function.getAttribute("desc")).isEqualTo(AWKWARD);
        assertThat(function.getAttribute("paramCount")).isEqualTo("2");
        assertThat(((Element) function.getElementsByTagName("Param").item(0)).getAttribute("type"))
                .isEqualTo("Texture");
        assertThat(((Element) api.getElementsByTagName("Value").item(2)).getAttribute("integer"))
                .isEqualTo("2");
    }

    @Test
    void lua() {
        LuaValue api = org.luaj.vm2.lib.jse.JsePlatform.standardGlobals()
                .load(
                        new ByteArrayInputStream(ApiFormat.LUA.write(sample()).getBytes(UTF_8)),
                        "api",
                        "t",
                        new LuaTable())
                .call();
        assertThat(api.get("functions").get(1).get("description").tojstring()).isEqualTo(AWKWARD);
        assertThat(api.get("functions").get(2).get("returnType").tojstring()).isEqualTo("void");
    }

    @Test
    void text() {
        assertThat(ApiFormat.TEXT.write(sample()))
                .contains(
                        "\nEnums found: 1\n\nEnum 01: TextAlign (3 values)\n",
                        "  Value[ALIGN_RIGHT]: 2\n",
                        "  Param[1]: texture (type: Texture)\n")
                .endsWith(
                        "Function 002: rest() (0 input parameters)\n  Name: rest\n  Return type: void\n  Description: Rests.\n  No input parameters\n");
    }

    @Test
    void theEditorsAndThePagesOwnSignsAreEscaped() {
        assertThat(ApiFormat.LUALS.write(sample())).contains("& é\n---1\n", "function get_size(texture, end_) end");
        assertThat(ApiFormat.MARKDOWN.write(sample())).contains("a \\\\ slash, &lt;tag&gt; & é 1 |");
    }

    @Test
    void aConstantsOwnMeaningReachesTheDataTheEditorAndThePage() throws IOException {
        Topic<Object> api = new Topic<>("sample", "Sample", "A sample.");
        api.constants(ALIGNMENTS, "Alignments.").describedBy(align -> "Towards " + align + ".");
        assertThat(new ObjectMapper()
                        .readTree(ApiFormat.JSON.write(List.of(api)))
                        .at("/enums/0/values/2/description")
                        .asText())
                .isEqualTo("Towards RIGHT.");
        assertThat(ApiFormat.LUALS.write(List.of(api))).contains("---Towards RIGHT.\nALIGN_RIGHT = 2\n");
        assertThat(ApiFormat.MARKDOWN.write(List.of(api))).contains("| `ALIGN_RIGHT = 2` | Towards RIGHT. |");
    }

    @Test
    void aDefaultReachesTheEditorAndThePage() {
        Topic<Object> api = new Topic<>("sample", "Sample", "A sample.");
        var place = api.function("place", "Places text.");
        place.vector2("x", "y", "In pixels.");
        place.number("scale", "A factor.").orElse(0.5);
        place.choice("align", ALIGNMENTS, "An `ALIGN_` constant.").orElse(TextAlign.RIGHT);
        place.returnsBoolean("fits", "True if it fits.", game -> true);
        api.constants(ALIGNMENTS, "Alignments.");
        assertThat(ApiFormat.LUALS.write(List.of(api)))
                .contains(
                        "---@param scale? number A factor. Default: `0.5`.\n",
                        "---@return boolean fits True if it fits.\n");
        assertThat(ApiFormat.MARKDOWN.write(List.of(api))).contains("""
                    place(x, y, [scale = 0.5], [align = ALIGN_RIGHT]) -> fits

                Places text.

                | Parameter | Type | Default | Description |
                | --- | --- | --- | --- |
                | `x`, `y` | `number` | required | In pixels. |
                | `scale` | `number` | `0.5` | A factor. |
                | `align` | `integer` | `ALIGN_RIGHT` | An [`ALIGN_`](#align_-constants) constant. |

                | Returns | Type | Description |
                | --- | --- | --- |
                | `fits` | `boolean` | True if it fits. |
                """);
    }

    @Test
    void aHookIsListedByItsOwnNameAndKeepsItsTypeInTheData() throws IOException {
        assertThat(ApiFormat.MARKDOWN.write(GameApi.topics()))
                .contains("    get_config() -> config\n")
                .doesNotContain("ConfigHook");
        assertThat(new ObjectMapper()
                        .readTree(ApiFormat.JSON.write(GameApi.topics()))
                        .at("/callbacks/0/name")
                        .asText())
                .isEqualTo("GetConfigHook");
    }

    @Test
    void theWholeApiIsDescribedAndEveryTypeIsDeclared() throws IOException {
        JsonNode api = new ObjectMapper().readTree(ApiFormat.JSON.write(GameApi.topics()));
        List<String> declared = new ArrayList<>(
                List.of("void", "void *", "int", "long long", "double", "bool", "const char *", "LONG"));
        api.forEach(section ->
                section.forEach(entry -> declared.add(entry.get("name").asText())));
        assertThat(declared)
                .doesNotHaveDuplicates()
                .containsAll(api.findValuesAsText("type"))
                .containsAll(api.findValuesAsText("returnType"));
        assertThat(api.findValuesAsText("description")).hasSizeGreaterThan(500).noneMatch(String::isBlank);
    }
}
