package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import java.util.List;
import java.util.function.Supplier;

/** The whole Lua API. */
public final class GameApi {
    private static final List<Supplier<Topic<Game>>> TOPICS = List.of(
            HookDeclarations::declare,
            GameBindings::declare,
            DevelopmentBindings::declare,
            EventBindings::declare,
            FileBindings::declare,
            DataBindings::declare,
            TaskBindings::declare,
            WindowBindings::declare,
            InputBindings::declare,
            GamepadBindings::declare,
            ColorBindings::declare,
            ShapeBindings::declare,
            TextureBindings::declare,
            SpriteBindings::declare,
            SheetBindings::declare,
            TextBindings::declare,
            TilemapBindings::declare,
            ParticleBindings::declare,
            Mesh2dBindings::declare,
            DrawStateBindings::declare,
            MaskBindings::declare,
            ShaderBindings::declare,
            SolidBindings::declare,
            ModelBindings::declare,
            ModelTransformBindings::declare,
            ModelMeshBindings::declare,
            TerrainBindings::declare,
            MaterialBindings::declare,
            AnimationBindings::declare,
            SceneBindings::declare,
            LightBindings::declare,
            ShadingBindings::declare,
            SkyBindings::declare,
            PickBindings::declare,
            Canvas3dBindings::declare,
            Collision3dBindings::declare,
            SoundBindings::declare,
            MusicBindings::declare,
            AudioQueueBindings::declare,
            CollisionBindings::declare,
            BoxWorldBindings::declare,
            PhysicsBindings::declare,
            BodyBindings::declare,
            BodyMotionBindings::declare,
            BodySettingBindings::declare,
            FixtureBindings::declare,
            JointBindings::declare,
            TilemapBodyBindings::declare,
            NoiseBindings::declare);

    private GameApi() {}

    public static List<Topic<Game>> topics() {
        return TOPICS.stream().map(Supplier::get).toList();
    }

    public static void install(Game game) {
        GlobalsIndex.install(GlobalsIndex.read(), TOPICS, game);
    }
}
