package dev.rille.lua.internal.pack.jar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gives each lambda an ordinary class. Java would make that class at the lambda's first use, which takes many times as
 * long as loading it, and a start uses hundreds of them.
 */
final class LambdaClasses {
    private final Map<String, byte[]> classes = new TreeMap<>();
    /** By their nest's host. As its members, they may call private methods. */
    private final Map<String, List<String>> newMembers = new HashMap<>();

    private LambdaClasses() {}

    /** Takes and returns class files by their internal names. The hosts of all their nests must be among them. */
    static Map<String, byte[]> writeOut(Map<String, byte[]> originals) {
        LambdaClasses all = new LambdaClasses();
        originals.forEach(all::replaceLambdas);
        all.classes.replaceAll(all::withNewMembers);
        return all.classes;
    }

    private void replaceLambdas(String owner, byte[] bytes) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(bytes).accept(new Replacer(owner, writer), 0);
        classes.put(owner, writer.toByteArray());
    }

    private byte[] withNewMembers(String host, byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(writer, 0);
        newMembers.getOrDefault(host, List.of()).forEach(writer::visitNestMember);
        return writer.toByteArray();
    }

    private final class Replacer extends ClassVisitor {
        private final String owner;
        private String nestHost;
        private int count;

        Replacer(String owner, ClassWriter writer) {
            super(Opcodes.ASM9, writer);
            this.owner = owner;
            nestHost = owner;
        }

        @Override
        public void visitNestHost(String host) {
            nestHost = host;
            super.visitNestHost(host);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, signature, thrown)) {
                @Override
                public void visitInvokeDynamicInsn(String method, String factory, Handle bootstrap, Object... args) {
                    // The rare lambda that needs bridges or serialization has another bootstrap method, and stays.
                    if (bootstrap.getName().equals("metafactory")) {
                        String lambda = add(method, factory, args);
                        super.visitMethodInsn(Opcodes.INVOKESTATIC, lambda, LambdaClass.FACTORY, factory, false);
                    } else {
                        super.visitInvokeDynamicInsn(method, factory, bootstrap, args);
                    }
                }
            };
        }

        private String add(String method, String factory, Object[] args) {
            String name = owner + "$Lambda" + ++count;
            LambdaClass lambda = new LambdaClass(
                    name, Type.getMethodType(factory), method, (Type) args[0], (Handle) args[1], (Type) args[2]);
            classes.put(name, lambda.toBytes(nestHost));
            newMembers.computeIfAbsent(nestHost, host -> new ArrayList<>()).add(name);
            return name;
        }
    }
}
