package dev.rille.lua.internal.pack.jar;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Raises class files to the version of Java 6, which added stack map frames. Java verifies an older class at each
 * start, with a slow verifier, and leaves it and its subclasses out of a class archive.
 */
final class OldClasses {
    private static final int MAJOR_VERSION_OFFSET = 6;

    private OldClasses() {}

    /** The loader must find the types that the class uses. */
    static byte[] raise(byte[] bytes, ClassLoader types) {
        ClassReader reader = new ClassReader(bytes);
        if (reader.readUnsignedShort(MAJOR_VERSION_OFFSET) >= Opcodes.V1_6) {
            return bytes;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return types;
            }
        };
        ClassVisitor raiser = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public void visit(int version, int access, String name, String signature, String parent, String[] faces) {
                super.visit(Opcodes.V1_6, access, name, signature, parent, faces);
            }
        };
        reader.accept(raiser, ClassReader.SKIP_FRAMES);
        return writer.toByteArray();
    }
}
