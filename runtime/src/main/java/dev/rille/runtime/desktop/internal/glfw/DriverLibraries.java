package dev.rille.runtime.desktop.internal.glfw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.system.linux.DynamicLinkLoader.RTLD_LAZY;
import static org.lwjgl.system.linux.DynamicLinkLoader.RTLD_NODELETE;
import static org.lwjgl.system.linux.DynamicLinkLoader.RTLD_NOLOAD;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Keeps the graphics driver in the process. libEGL leaves a destructor with each thread that has called it, and GLFW
 * unloads libEGL when it ends, so such a thread would end by jumping to where that code once was.
 */
public final class DriverLibraries {
    private static final List<String> FRONTS = List.of("libEGL.so.1", "libGLX.so.0", "libGL.so.1");
    private static final Pattern DRIVER = Pattern.compile("/(lib(EGL|GL|gallium|nvidia)[^/]*|[^/]*_dri)\\.so[^/]*$");

    private DriverLibraries() {}

    /**
     * Gives LWJGL the full paths of the OpenGL libraries, before it loads one. Given only a name, it asks the loader for
     * the path in a way that takes two of glibc's locks in the wrong order, and hangs if another thread is loading too.
     */
    public static synchronized void locate() {
        if (Platform.get() == Platform.LINUX) {
            locate(Configuration.OPENGL_LIBRARY_NAME, Configuration.OPENGL_LIBRARY_NAME_DEFAULTS());
            if (Configuration.OPENGL_LIBRARY_NAME.get() == null || System.getenv("WAYLAND_DISPLAY") != null) {
                locate(Configuration.EGL_LIBRARY_NAME, Configuration.EGL_LIBRARY_NAME_DEFAULTS());
            }
        }
    }

    private static void locate(Configuration<String> setting, String[] names) {
        for (String name : names) {
            if (setting.get() == null && DynamicLinkLoader.dlopen(name, RTLD_LAZY) != 0) {
                mappedDrivers().stream()
                        .filter(path -> path.contains("/" + name))
                        .findFirst()
                        .ifPresent(setting::set);
            }
        }
    }

    /** Call it before GLFW lets go of the driver. It loads nothing itself. */
    static void keepLoaded() {
        if (Platform.get() == Platform.LINUX) {
            FRONTS.forEach(DriverLibraries::keep);
            mappedDrivers().forEach(DriverLibraries::keep);
        }
    }

    private static void keep(String library) {
        DynamicLinkLoader.dlopen(library, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
    }

    private static List<String> mappedDrivers() {
        // A channel would refuse a thread that was interrupted, which is one way to end a game.
        try (InputStream maps = new FileInputStream("/proc/self/maps")) {
            return new String(maps.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line ->
                            line.contains(" r-xp ") && DRIVER.matcher(line).find())
                    .map(line -> line.substring(line.indexOf('/')))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
