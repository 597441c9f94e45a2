package dev.rille.runtime.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The first host of a JVM loads the OpenGL libraries, whatever other threads are loading. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class LibraryLoadingTest {
    static final class BesideAnotherLoader {
        private BesideAnotherLoader() {}

        public static void main(String[] args) {
            DynamicLinkLoader.dlerror();
            Thread loader = new Thread(() -> {
                while (true) {
                    long library = DynamicLinkLoader.dlopen("libresolv.so.2", DynamicLinkLoader.RTLD_LAZY);
                    if (library != 0) {
                        DynamicLinkLoader.dlclose(library);
                    }
                    Thread.yield();
                }
            });
            loader.setDaemon(true);
            loader.start();
            Host.open(new HostConfig().devices(Devices.HEADLESS)).close();
            System.out.print("opened");
            Runtime.getRuntime().halt(0);
        }
    }

    @Test
    void aHostOpensWhileAnotherThreadLoadsLibraries(@TempDir Path folder) throws Exception {
        TestHosts.needGraphics();
        try (Command run = Command.java(folder, Map.of(), BesideAnotherLoader.class.getName())) {
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).isEqualTo("opened");
        }
    }
}
