package dev.rille.product.fuzz;

import dev.rille.loader.LoaderSettings;
import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Shape;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.testing.Samples;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.testing.FuzzProgress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls every declared function with right, wrong, missing, stale and extreme arguments. It takes a seed and a count of frames. */
final class ApiFuzz {
    private static final int CALLS_IN_A_FRAME = 150;
    private static final int HANDLES_KEPT = 12;
    private static final List<Double> USUAL = List.of(0.0, 0.0, 1.0, 1.0, 1.0, 2.0, 3.0, 5.0, 10.0, 40.0, 100.0);
    private static final List<Double> EXTREME = List.of(
            -1.0,
            -0.0,
            0.5,
            -100.0,
            1e-30,
            255.0,
            1025.0,
            65536.0,
            1e6,
            0x1p31,
            -0x1p31,
            0x1p53,
            3e38,
            -3e38,
            1e300,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY);
    private static final List<Object> TEXTS = List.of(
            "",
            "a",
            "x/y",
            "..",
            "/",
            "texture",
            "model",
            "font",
            "sound",
            "music",
            "sprite2d",
            "warn",
            "#f80",
            "12",
            "walk",
            "head",
            "amount",
            "a\0b",
            "שלום é\n\t😀",
            new byte[] {-1, -61},
            "long ".repeat(400),
            "assets/sprites/star.png",
            "assets/sprites/robot.aseprite",
            "assets/sounds/pop.wav",
            "assets/models/astronaut.glb",
            "assets/models/rock.glb",
            "shader.fs");
    private static final String TABLES = """
            local ring = {} ring[1] = ring
            local deep = {} for _ = 1, 5000 do deep = { deep } end
            local spiteful = setmetatable({}, { __index = error, __len = error, __tostring = error })
            odd = { {}, { "a" }, { 1 }, { 1, nil, 3 }, { { 0, 0 }, { 9, 0 }, { x = 0, y = 9 } }, { {} }, ring, deep, spiteful, _G }
            local function sample_for(name, wanted)
              local known = samples[wanted.page]
              local value = known[name .. "." .. wanted.parameter] or known[wanted.parameter]
              if type(value) == "function" then value = select(2, xpcall(value, function() end)) end
              return value or wanted.otherwise
            end
            function call(name, count, ...)
              local args = { ... }
              for i = 1, count do
                if type(args[i]) == "table" and args[i].odd then args[i] = odd[args[i].odd] end
                if type(args[i]) == "table" and rawget(args[i], "page") then args[i] = sample_for(name, args[i]) end
              end
              return (_G[name](table.unpack(args, 1, count)))
            end
            function make(kind) return new[kind] and select(2, xpcall(new[kind], function() end)) end
            function listener() end""";

    private final Random random;
    private final LuaModule lua = new LuaModule();
    private final FuzzProgress progress = new FuzzProgress();
    private final Map<HandleKind, List<Object>> handles = new java.util.EnumMap<>(HandleKind.class);
    private final Set<String> succeeded = new TreeSet<>();

    /** One ends the run, and the others would send requests to whatever their argument names. */
    private final List<ApiFunction> functions = GameApi.topics().stream()
            .flatMap(topic -> topic.functions().stream())
            .filter(function -> !List.of("quit", "set_asset_host", "open_url").contains(function.name()))
            .toList();

    private final Map<String, Shape> optionTables = GameApi.topics().stream()
            .flatMap(topic -> topic.shapes().stream())
            .filter(Shape::isOptions)
            .collect(Collectors.toMap(Shape::name, shape -> shape));

    private final Map<String, String> pages = new HashMap<>();

    private ApiFuzz(long seed) {
        GameApi.topics()
                .forEach(topic -> topic.functions().forEach(function -> pages.put(function.name(), topic.page())));
        random = new Random(seed);
    }

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("main.lua"), Samples.ofAllPages() + TABLES);
        Files.writeString(
                Path.of("shader.fs"), "out vec4 color; uniform float amount; void main() { color = vec4(amount); }");
        ApiFuzz fuzz = new ApiFuzz(Long.parseLong(args[0]));
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .window(WindowSettings.DEFAULT.withSize(64, 64))
                .mount(Mount.folder(Path.of("")))
                .loader(LoaderSettings.DEFAULT.withCacheFolder(Path.of("cache")))
                .log((level, subsystem, message) -> {})
                .module(fuzz.lua, Map.of("save-dir", "saves"));
        try (Host host = Host.open(config)) {
            host.start();
            for (int frame = 0; frame < Integer.parseInt(args[1]); frame++) {
                IntStream.range(0, CALLS_IN_A_FRAME).forEach(i -> fuzz.callOne());
                fuzz.tick(host);
            }
        }
        System.out.println("Never succeeded: "
                + fuzz.functions.stream()
                        .map(ApiFunction::name)
                        .filter(name -> !fuzz.succeeded.contains(name))
                        .distinct()
                        .toList());
        System.out.println("Succeeded: " + fuzz.succeeded.size());
    }

    private void tick(Host host) {
        progress.begin(() -> "frame " + host.services().time().frame());
        host.tick();
        // Random arguments hardly ever make some kinds of handle.
        HandleKind kind = any(List.of(HandleKind.values()));
        remember(kind, lua.call("make", kind.label()));
        // Otherwise one call would slow all the frames after it.
        lua.eval(
                "set_time_scale(1) set_fixed_step(1 / 60) set_window_size(64, 64) if get_body_count() > 40 then reset_physics() end");
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Favours functions that have only failed so far, so that what a run covers does not hang on their order. */
    private ApiFunction nextFunction() {
        List<ApiFunction> unreached = functions.stream()
                .filter(each -> !succeeded.contains(each.name()))
                .toList();
        return any(!unreached.isEmpty() && random.nextInt(4) == 0 ? unreached : functions);
    }

    private void callOne() {
        ApiFunction function = nextFunction();
        double wildness = any(List.of(0.0, 0.0, 0.1, 0.5));
        List<Object> arguments = new ArrayList<>();
        function.parameters()
                .forEach(parameter -> arguments.add(
                        parameter.optional() && random.nextBoolean()
                                ? null
                                : sampleOrRandom(function, parameter, wildness)));
        int count = random.nextDouble() < wildness / 3 ? random.nextInt(arguments.size() + 2) : arguments.size();
        String described = function.name() + Arrays.deepToString(arguments.toArray()) + " of " + count;
        progress.begin(() -> described);
        arguments.addAll(0, List.of(function.name(), count));
        try {
            remember(function, lua.call("call", arguments.toArray()));
        } catch (GameException e) {
            String message = e.getMessage().lines().findFirst().orElseThrow();
            boolean isOwn = message.contains(function.name())
                    || message.contains("not enough memory")
                    || message.contains("Java and Lua")
                    || List.of("log", "keep").contains(function.name());
            if (!isOwn || message.matches("(?s).*(Exception|java\\.|null\\b).*")) {
                progress.fault(message);
            }
        } catch (RuntimeException e) {
            progress.fault(e);
        }
    }

    private void remember(ApiFunction function, Object result) {
        succeeded.add(function.name());
        remember(function.results().isEmpty() ? null : function.results().get(0).kind(), result);
    }

    private void remember(HandleKind kind, Object result) {
        if (kind != null && result != null) {
            List<Object> known = handles.computeIfAbsent(kind, first -> new ArrayList<>());
            known.add(result);
            if (kind == HandleKind.BOX_WORLD) {
                lua.call("add_box", result, 0, 0, 0, 9, 9);
                lua.call("add_box", result, 1, 9, 0, 9, 9);
            }
            if (known.size() > HANDLES_KEPT) {
                lua.eval("pcall(destroy_" + kind.label() + " or free_task, " + ((Double) known.remove(0)).longValue()
                        + ")");
            }
        }
    }

    /** Some arguments are right only by design, so a few come from the samples of the function's page. */
    private Object sampleOrRandom(ApiFunction function, Parameter parameter, double wildness) {
        Object other = argument(parameter, wildness);
        boolean isSimple = other instanceof Number || other instanceof String;
        return random.nextInt(4) > 0
                ? other
                : Map.of(
                        "page",
                        pages.get(function.name()),
                        "parameter",
                        parameter.name(),
                        "otherwise",
                        isSimple ? other : 1);
    }

    private Object argument(Parameter parameter, double wildness) {
        if (random.nextDouble() < wildness / 4) {
            return random.nextInt(8) == 0
                    ? null
                    : ofType(any(List.of(ValueType.values())), any(List.of(HandleKind.values())), 0.5);
        }
        if (parameter.name().equals("item") && random.nextDouble() >= wildness) {
            // Each new box world gets these two.
            return random.nextInt(2);
        }
        if (parameter.name().equals("models")) {
            return oneOrList(HandleKind.MODEL, wildness);
        }
        if (parameter.type() == ValueType.TABLE
                && parameter.name().matches("a|b|shape|capsule")
                && random.nextBoolean()) {
            return shape3d(wildness);
        }
        Shape options = optionTables.get(parameter.declaredAs());
        return options != null
                ? options(options, wildness)
                : ofType(parameter.type(), parameter.kind() == null ? HandleKind.TASK : parameter.kind(), wildness);
    }

    private Object shape3d(double wildness) {
        Map<String, Object> table = new TreeMap<>();
        String fields = any(List.of("radius", "radius height step_height max_slope", "width height length"));
        for (String field : ("x y z " + fields).split(" ", -1)) {
            table.put(field, ofType(ValueType.NUMBER, HandleKind.TASK, wildness));
        }
        return table;
    }

    /** The required options and a few others, since one that is wrong refuses the whole call. */
    private Object options(Shape shape, double wildness) {
        Map<String, Object> table = new TreeMap<>();
        for (Parameter field : shape.fields()) {
            if (!field.optional() || random.nextInt(shape.fields().size()) < 5) {
                table.compute(field.name(), (name, none) -> argument(field, wildness));
            }
        }
        return table;
    }

    private Object oneOrList(HandleKind kind, double wildness) {
        ValueType item = kind == HandleKind.TASK ? ValueType.NUMBER : ValueType.HANDLE;
        return random.nextBoolean()
                ? ofType(item, kind, wildness)
                : List.of(ofType(item, kind, wildness), ofType(item, kind, wildness));
    }

    private Object ofType(ValueType type, HandleKind kind, double wildness) {
        return switch (type) {
            case NUMBER, INTEGER -> any(random.nextDouble() < wildness ? EXTREME : USUAL);
            case BOOLEAN -> random.nextBoolean();
            case STRING -> any(TEXTS);
            case FUNCTION -> lua.get("listener");
            case TABLE -> table(wildness);
            case ONE_OR_LIST -> oneOrList(kind, wildness);
            case HANDLE -> any(handles.getOrDefault(kind, List.of(0)));
            case ANY -> ofType(any(List.of(ValueType.values())), kind, wildness);
            case NAME_OR_INDEX -> ofType(random.nextBoolean() ? ValueType.STRING : ValueType.INTEGER, kind, wildness);
            case PATH_OR_HANDLE -> ofType(random.nextBoolean() ? ValueType.STRING : ValueType.HANDLE, kind, wildness);
        };
    }

    private Object table(double wildness) {
        if (random.nextDouble() < wildness) {
            return Map.of("odd", 1 + random.nextInt(10));
        }
        ValueType items = random.nextInt(4) == 0 ? ValueType.HANDLE : ValueType.NUMBER;
        HandleKind kind = any(List.of(HandleKind.TASK, HandleKind.MODEL, HandleKind.COLOR));
        return IntStream.range(0, 2 * random.nextInt(6))
                .mapToObj(i -> ofType(items, kind, wildness))
                .toList();
    }
}
