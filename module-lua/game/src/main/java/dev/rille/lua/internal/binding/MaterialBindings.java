package dev.rille.lua.internal.binding;

import static dev.rille.runtime.model.MaterialProperty.ALPHA_CUTOFF;
import static dev.rille.runtime.model.MaterialProperty.ALPHA_MODE;
import static dev.rille.runtime.model.MaterialProperty.COLOR;
import static dev.rille.runtime.model.MaterialProperty.DOUBLE_SIDED;
import static dev.rille.runtime.model.MaterialProperty.EMISSION;
import static dev.rille.runtime.model.MaterialProperty.EMISSION_STRENGTH;
import static dev.rille.runtime.model.MaterialProperty.EMISSION_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.FILTER;
import static dev.rille.runtime.model.MaterialProperty.METALLIC;
import static dev.rille.runtime.model.MaterialProperty.METALLIC_ROUGHNESS_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.NORMAL_SCALE;
import static dev.rille.runtime.model.MaterialProperty.NORMAL_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.OCCLUSION_STRENGTH;
import static dev.rille.runtime.model.MaterialProperty.OCCLUSION_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.ROUGHNESS;
import static dev.rille.runtime.model.MaterialProperty.TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.UNLIT;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.Materials;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.luaj.vm2.LuaValue;

final class MaterialBindings {
    private static final String EXAMPLE = """
            local ball = create_model_sphere(1)
            set_model_material(ball, { color = COLOR_BLUE, emission = COLOR_ORANGE })
            enable_lighting()

            function draw()
              set_model_material(ball, { emission_strength = 0.5 + 0.5 * math.sin(3 * get_time()) })
              draw_model(ball)
            end
            """;

    private static final Choices<AlphaMode> ALPHA_MODES = new Choices<>("ALPHA_", AlphaMode.class);
    private static final String SHAPE = "Material";

    private final Topic<Game> api = new Topic<>(
            "materials",
            "Materials",
            "A material says how a surface of a model looks. Each model has one or more, by name.");
    private final Options options = api.options(
            SHAPE,
            "The properties of a material. A texture of 0 is no texture. Only physical shading uses metallic, roughness, normals and occlusion.");
    private final List<Field<?>> fields = new ArrayList<>();

    /** An option, and how its values go between Lua and a property. */
    private record Field<T>(
            MaterialProperty<T> property, Option option, Function<Option, T> read, Function<T, LuaValue> write) {
        MaterialSettings addTo(MaterialSettings settings) {
            return option.isGiven() ? settings.with(property, read.apply(option)) : settings;
        }

        void copy(MaterialSettings settings, Table table) {
            T value = settings.get(property);
            if (value != null) {
                table.rawset(LuaText.of(property.toString()), write.apply(value));
            }
        }
    }

    private MaterialBindings() {
        handle(COLOR, HandleKind.COLOR, "The base colour. It is multiplied with the texture and the vertex colours.");
        handle(TEXTURE, HandleKind.TEXTURE, "The texture of the base colour.");
        choice(FILTER, TextureBindings.FILTERS, "A `TEXTURE_FILTER_` constant, for all of the material's textures.");
        number(METALLIC, "From 0 for a non-metal to 1 for a metal.");
        number(ROUGHNESS, "From 0 for a mirror to 1 for a matte surface.");
        handle(
                METALLIC_ROUGHNESS_TEXTURE,
                HandleKind.TEXTURE,
                "A texture whose blue is multiplied with `metallic`, and whose green with `roughness`.");
        handle(NORMAL_TEXTURE, HandleKind.TEXTURE, "A normal map in tangent space, whose green points up.");
        number(NORMAL_SCALE, "How strong the normal map is. 0 is flat, and 1 is the map as it was made.");
        handle(
                OCCLUSION_TEXTURE,
                HandleKind.TEXTURE,
                "A texture whose red says how much ambient light reaches the surface.");
        number(OCCLUSION_STRENGTH, "How much of the occlusion texture applies, from 0 to 1.");
        handle(EMISSION, HandleKind.COLOR, "The colour in which the surface glows. Black is no glow.");
        number(EMISSION_STRENGTH, "How bright the glow is. It can be above 1.");
        handle(EMISSION_TEXTURE, HandleKind.TEXTURE, "A texture that is multiplied with `emission`.");
        choice(
                ALPHA_MODE,
                ALPHA_MODES,
                "An `ALPHA_` constant. Until you set it, the alpha of a `color` or a `texture` that you give counts.");
        number(ALPHA_CUTOFF, "The alpha, from 0 to 1, below which `ALPHA_MASK` leaves a pixel out.");
        bool(DOUBLE_SIDED, "Whether the backs of triangles are drawn.");
        bool(UNLIT, "Whether the surface ignores all lights.");
    }

    static Topic<Game> declare() {
        return new MaterialBindings().topic();
    }

    private Topic<Game> topic() {
        api.seeAlso("Materials", "materials.md");
        api.example(EXAMPLE);
        setMaterial();
        getMaterial();
        getMaterialNames();
        resetMaterial();
        api.constants(ALPHA_MODES, "What a material does with the alpha of its colour and its texture.")
                .describedBy(MaterialBindings::describe);
        return api;
    }

    private static String describe(AlphaMode mode) {
        return switch (mode) {
            case OPAQUE -> "Alpha is ignored.";
            case MASK -> "Pixels whose alpha is below the cutoff are left out, as for leaves or a fence.";
            case BLEND -> "The surface is blended with what is behind it, as for glass.";
        };
    }

    private <T> void add(
            MaterialProperty<T> property, Option option, Function<Option, T> read, Function<T, LuaValue> write) {
        fields.add(new Field<>(property, option.optional("unchanged"), read, write));
    }

    private void handle(MaterialProperty<Long> property, HandleKind kind, String description) {
        add(property, options.handle(property.toString(), kind, description), Option::handle, Results::handle);
    }

    /** A number is returned as its shortest decimal, so that 0.3 comes back as 0.3. */
    private void number(MaterialProperty<Float> property, String description) {
        add(
                property,
                options.number(property.toString(), description),
                Option::number,
                value -> LuaValue.valueOf(Double.parseDouble(value.toString())));
    }

    private void bool(MaterialProperty<Boolean> property, String description) {
        add(property, options.bool(property.toString(), description), Option::bool, LuaValue::valueOf);
    }

    private <E extends Enum<E>> void choice(MaterialProperty<E> property, Choices<E> choices, String description) {
        add(
                property,
                options.integer(property.toString(), description),
                option -> option.choice(choices),
                value -> LuaValue.valueOf(choices.numberOf(value)));
    }

    private void setMaterial() {
        var function = api.function(
                "set_model_material",
                "Changes the given properties of a model's materials. The change affects only this model, and only the draws after it.");
        var model = ModelBindings.model(function);
        function.options("material", options, "The properties to change.");
        var name = name(function, "all of the model's materials");
        function.does(game -> {
            MaterialSettings settings = MaterialSettings.NONE;
            for (Field<?> field : fields) {
                settings = field.addTo(settings);
            }
            materials(game).set(model.get(), settings, name.orNull());
        });
    }

    private void getMaterial() {
        var function = api.function("get_model_material", "Returns one of a model's materials as a new table.");
        var model = ModelBindings.model(function);
        var name = name(function, "the model's first material");
        function.results()
                .table(
                        "material",
                        SHAPE,
                        "The properties. It has textures and a filter only if the game has set them.");
        function.returns(game -> {
            MaterialSettings settings = materials(game).get(model.get(), name.orNull());
            Table table = new Table();
            fields.forEach(field -> field.copy(settings, table));
            return table;
        });
    }

    private void getMaterialNames() {
        var function = api.function("get_model_material_names", "Returns the names of a model's materials.");
        var model = ModelBindings.model(function);
        function.results().value(ValueType.TABLE, "names", "A list of the names.");
        function.returns(game -> {
            List<String> names = materials(game).names(model.get());
            Table list = new Table();
            for (int i = 0; i < names.size(); i++) {
                list.rawset(i + 1, LuaText.of(names.get(i)));
            }
            return list;
        });
    }

    private void resetMaterial() {
        var function = api.function("reset_model_material", "Undoes what `set_model_material` has changed.");
        var model = ModelBindings.model(function);
        var name = name(function, "all of the model's materials");
        function.does(game -> materials(game).reset(model.get(), name.orNull()));
    }

    private static StringArgument name(Declaration<Game> function, String byDefault) {
        return function.string("name", "The material's name.").optional(byDefault);
    }

    private static Materials materials(Game game) {
        return game.services().materials();
    }
}
