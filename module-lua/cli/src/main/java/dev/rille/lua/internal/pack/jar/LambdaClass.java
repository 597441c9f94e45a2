package dev.rille.lua.internal.pack.jar;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The class of one lambda or method reference, as {@link java.lang.invoke.LambdaMetafactory} would make it.
 *
 * @param factory takes the captured values, and returns the interface
 * @param erased the type of the interface's method
 * @param exact the same with its type arguments filled in
 */
record LambdaClass(String name, Type factory, String method, Type erased, Handle target, Type exact) {
    /** The static method that has the type {@link #factory}. */
    static final String FACTORY = "create";

    private static final String OBJECT = "java/lang/Object";
    private static final String INSTANCE = "INSTANCE";

    byte[] toBytes(String nestHost) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] faces = {factory.getReturnType().getInternalName()};
        writer.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, OBJECT, faces);
        writer.visitNestHost(nestHost);
        writeConstructor(writer);
        writeFactory(writer);
        writeMethod(writer);
        return writer.toByteArray();
    }

    private String constructorType() {
        return Type.getMethodDescriptor(Type.VOID_TYPE, factory.getArgumentTypes());
    }

    private void writeConstructor(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_PRIVATE, "<init>", constructorType(), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        Type[] captured = factory.getArgumentTypes();
        for (int i = 0, slot = 1; i < captured.length; slot += captured[i++].getSize()) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(captured[i].getOpcode(ILOAD), slot);
            code.visitFieldInsn(PUTFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        end(code, RETURN);
    }

    /** A lambda that captures nothing has one instance. */
    private void writeFactory(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_STATIC, FACTORY, factory.getDescriptor(), null, null);
        if (factory.getArgumentCount() > 0) {
            construct(code);
        } else {
            String type = factory.getReturnType().getDescriptor();
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, type, null, null);
            MethodVisitor initializer = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
            construct(initializer);
            initializer.visitFieldInsn(PUTSTATIC, name, INSTANCE, type);
            end(initializer, RETURN);
            code.visitFieldInsn(GETSTATIC, name, INSTANCE, type);
        }
        end(code, ARETURN);
    }

    private void construct(MethodVisitor code) {
        code.visitTypeInsn(NEW, name);
        code.visitInsn(DUP);
        int slot = 0;
        for (Type captured : factory.getArgumentTypes()) {
            code.visitVarInsn(captured.getOpcode(ILOAD), slot);
            slot += captured.getSize();
        }
        code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructorType(), false);
    }

    private void writeMethod(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null);
        Type owner = Type.getObjectType(target.getOwner());
        Type result = Type.getReturnType(target.getDesc());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        int call = target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        switch (target.getTag()) {
            case H_INVOKESTATIC -> call = INVOKESTATIC;
            case H_NEWINVOKESPECIAL -> {
                code.visitTypeInsn(NEW, target.getOwner());
                code.visitInsn(DUP);
                call = INVOKESPECIAL;
                result = owner;
            }
            default -> wanted.add(0, owner);
        }
        Type[] captured = factory.getArgumentTypes();
        for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        Type[] given = erased.getArgumentTypes();
        for (int i = 0, slot = 1; i < given.length; slot += given[i++].getSize()) {
            code.visitVarInsn(given[i].getOpcode(ILOAD), slot);
            Conversions.convert(code, given[i], exact.getArgumentTypes()[i]);
            Conversions.convert(code, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(call, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        Conversions.convert(code, result, erased.getReturnType());
        end(code, erased.getReturnType().getOpcode(IRETURN));
    }

    private static void end(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
    }
}
