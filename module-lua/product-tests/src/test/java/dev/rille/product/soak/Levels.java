package dev.rille.product.soak;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Host;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lwjgl.openal.AL10;
import org.lwjgl.opengl.GL33C;

/** What a process holds. The drivers themselves are asked for their objects, on the thread whose contexts are current. */
record Levels(
        long heapKb, long metaspaceKb, long residentKb, long glObjects, long alObjects, long handles, long threads) {
    static Levels of(Host host) throws IOException {
        System.gc();
        int newest = GL33C.glGenTextures();
        GL33C.glDeleteTextures(newest);
        int names = 4 * newest + 100_000;
        return new Levels(
                // What lives is all in the old space now. The young one counts the room that other threads have
                // reserved since.
                ManagementFactory.getMemoryPoolMXBeans().stream()
                                .filter(pool -> pool.getName().startsWith("Tenured"))
                                .mapToLong(pool -> pool.getUsage().getUsed())
                                .sum()
                        >> 10,
                ManagementFactory.getMemoryPoolMXBeans().stream()
                                .filter(pool -> pool.getName().equals("Metaspace"))
                                .mapToLong(pool -> pool.getUsage().getUsed())
                                .sum()
                        >> 10,
                Files.readAllLines(Path.of("/proc/self/status")).stream()
                        .filter(line -> line.startsWith("VmRSS"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum(),
                count(
                        names,
                        GL33C::glIsTexture,
                        GL33C::glIsBuffer,
                        GL33C::glIsVertexArray,
                        GL33C::glIsFramebuffer,
                        GL33C::glIsProgram,
                        GL33C::glIsShader,
                        GL33C::glIsSampler),
                count(10_000, AL10::alIsSource, AL10::alIsBuffer),
                Arrays.stream(HandleKind.values())
                        .mapToLong(host.services().handles()::count)
                        .sum(),
                ManagementFactory.getThreadMXBean().getThreadCount());
    }

    private static long count(int names, IntPredicate... kinds) {
        return Arrays.stream(kinds)
                .mapToLong(exists -> IntStream.range(1, names).filter(exists).count())
                .sum();
    }

    String row() {
        return heapKb + " " + metaspaceKb + " " + residentKb + " " + glObjects + " " + alObjects + " " + handles + " "
                + threads;
    }
}
