package dev.rille.product.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.LuaModule;
import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.library.BundledModules;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a game's Lua can name. A call is listed for each number of arguments, so a new optional one only adds lines. */
final class LuaSurface {
    private static final Pattern CLASS_OR_FIELD =
            Pattern.compile("(?m)^---@(class|field) (?!package |private )([\\w.]+)");
    private static final Pattern METHOD = Pattern.compile("(?m)^function (\\w+:\\w+)\\((.*?)\\)");

    /** Lists the names that are really there, with the parameters of the functions that are written in Lua. */
    private static final String NAMES = """
            local facts = {}
            local function list(name, value, depth)
              facts[#facts + 1] = name .. " is a " .. type(value)
              if type(value) == "function" then
                for i = 1, debug.getinfo(value, "u").nparams do
                  facts[#facts + 1] = ("%s parameter %d is %s"):format(name, i, debug.getlocal(value, i))
                end
              elseif type(value) == "table" and depth > 0 then
                for key, field in pairs(value) do
                  if field ~= value then list(name .. "." .. key, field, depth - 1) end
                end
              end
            end
            for name, value in pairs(_G) do
              if name ~= "modules" and not declared[name] then list("global " .. name, value, name == "_G" and 0 or 1) end
            end
            for _, name in ipairs(modules) do list("module " .. name, require(name), 2) end
            return facts""";

    private LuaSurface() {}

    static List<String> facts() {
        List<String> facts = new ArrayList<>();
        Set<String> declared = new HashSet<>(List.of("declared"));
        for (Topic<Game> topic : GameApi.topics()) {
            topic.functions().forEach(function -> describe("function ", function, facts));
            topic.functionTypes().forEach(callback -> describe("callback ", callback, facts));
            topic.shapes()
                    .forEach(shape -> shape.fields()
                            .forEach(field -> facts.add("table " + shape.name() + " has " + typed(field)
                                    + (field.optional() ? ", optional" : ""))));
            topic.functions().forEach(function -> declared.add(function.name()));
            topic.constantGroups()
                    .forEach(group -> group.values().forEach((name, value) -> {
                        facts.add("constant " + name + " = " + value);
                        declared.add(name);
                    }));
        }
        LuaModule lua = new LuaModule()
                .set("modules", BundledModules.names())
                .set("declared", declared.stream().collect(Collectors.toMap(name -> name, name -> true)));
        try (Host host = Host.open(new HostConfig().devices(Devices.NONE).module(lua, Map.of("entry", "")))) {
            host.start();
            ((List<?>) lua.eval(NAMES)).forEach(fact -> facts.add((String) fact));
        }
        BundledModules.names().forEach(module -> describeObjects(module, facts));
        return facts;
    }

    static void describe(String kind, ApiFunction function, List<String> facts) {
        String name = kind + function.name();
        List<Parameter> parameters = function.parameters();
        for (int count = parameters.size(); count >= 0; count--) {
            facts.add(parameters.subList(0, count).stream()
                    .map(parameter -> typed(parameter))
                    .collect(Collectors.joining(", ", name + " takes (", ")")));
            if (count > 0 && !parameters.get(count - 1).optional()) {
                break;
            }
        }
        parameters.stream().filter(Parameter::optional).forEach(parameter -> describeDefault(name, parameter, facts));
        for (int i = 0; i < function.results().size(); i++) {
            Parameter result = function.results().get(i);
            facts.add(name + " returns " + (i + 1) + " " + typed(result) + (result.optional() ? " or nil" : ""));
        }
    }

    /** A default that only words describe is left out, so that the words may change. */
    private static void describeDefault(String function, Parameter parameter, List<String> facts) {
        Parameter.Default given = parameter.byDefault();
        String start = function + " defaults " + parameter.name() + " to ";
        boolean isNumber = given.isCode() && given.text().matches("[-\\d.]+");
        if (given.isCode()) {
            facts.add(start + (isNumber ? Double.parseDouble(given.text()) : given.text()));
        }
    }

    private static String typed(Parameter parameter) {
        return parameter.name() + ": "
                + (parameter.declaredAs().isEmpty() ? parameter.typeLabel() : parameter.declaredAs());
    }

    /** No walk from a module's table reaches the objects that its functions return. */
    private static void describeObjects(String module, List<String> facts) {
        String source = new String(BundledModules.source(module), UTF_8);
        String[] type = {""};
        CLASS_OR_FIELD.matcher(source).results().forEach(found -> {
            if (found.group(1).equals("class")) {
                type[0] = found.group(2);
            } else {
                facts.add("class " + type[0] + " has " + found.group(2));
            }
        });
        METHOD.matcher(source).results().forEach(method -> {
            String name = "module " + module + " method " + method.group(1);
            facts.add(name);
            String[] parameters = method.group(2).split(", ", -1);
            for (int i = 0; i < parameters.length && !parameters[i].isEmpty(); i++) {
                facts.add(name + " parameter " + (i + 1) + " is " + parameters[i]);
            }
        });
    }
}
