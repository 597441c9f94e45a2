package dev.rille.lua.internal.pack;

import java.util.regex.Pattern;

/** Which entries of {@code rille.jar} go into a packaged game. */
final class PlayerFiles {
    private static final Pattern FOR_DEVELOPERS = anyOf(
            Archives.DEMOS,
            "dev/rille/lua/internal/(api/export|debug|editor|pack/jar|profile)/",
            "dev/rille/lua/internal/cli/(\\w+Command|Debug\\w*|PlainScript|ProfileOption|SystemSurroundings|TestCase|TestRun|starter)[.$]",
            "dev/rille/lua/internal/pack/(ClassArchive|Player(Folder|Module|Runtime)|PrepareLauncher)",
            "(META-INF/versions/\\d+/)?(org/eclipse|com/google|com/github)/",
            "META-INF/proguard/",
            "about\\.",
            "plugin\\.properties");

    /** Rille uses only the physics of libGDX, only the values of LuaJ, and one style of Roboto. */
    private static final Pattern UNUSED = anyOf(
            "com/badlogic/gdx/(assets|audio|graphics|input|maps|net|scenes|utils/(compression|viewport))/",
            "com/badlogic/gdx/physics/box2d/(Box2DDebugRenderer|graphics/)",
            "org/luaj/vm2/(ast|luajc|parser|script|server)/",
            "lua[^/]*\\.class",
            "META-INF/services/javax\\.script\\.",
            "com/formdev/flatlaf/fonts/roboto/(FlatRobotoFont|Roboto-(?!Regular))",
            // The jar has no LWJGL for these processors.
            "gdx(-box2d)?\\.dll",
            "libgdx(-box2d)?(arm|riscv64)\\.so");

    private PlayerFiles() {}

    static boolean includes(String entry) {
        return !FOR_DEVELOPERS.matcher(entry).lookingAt()
                && !UNUSED.matcher(entry).lookingAt();
    }

    private static Pattern anyOf(String... beginnings) {
        return Pattern.compile(String.join("|", beginnings));
    }
}
