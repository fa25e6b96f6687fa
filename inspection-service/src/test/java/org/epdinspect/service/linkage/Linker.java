package org.epdinspect.service.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Resolves what a set of jars refers to, as the JVM would at each first use. */
final class Linker {
    private record Declared(List<String> supertypes, Set<String> members) {}

    /** The member is empty for a supertype. */
    private record Use(String user, String owner, String member) {}

    private final Map<String, Declared> classes = new HashMap<>();
    private final Set<String> packages = new HashSet<>();
    private final Set<Use> uses = new HashSet<>();

    Linker(List<Path> jars) throws IOException {
        for (Path file : jars) {
            try (JarFile jar = new JarFile(file.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
                for (JarEntry entry : jar.versionedStream().toList()) {
                    if (entry.getName().endsWith(".class")) {
                        ClassReader reader = new ClassReader(jar.getInputStream(entry));
                        classes.putIfAbsent(reader.getClassName(), read(reader, true));
                        packages.add(packageOf(reader.getClassName()));
                    }
                }
            }
        }
    }

    int uses() {
        return uses.size();
    }

    /**
     * Each line is a class and what it needs in vain. A package that is absent as a whole does not count: libraries
     * refer to many optional ones. Nor does a use within one package, unless it may be of an inherited member.
     */
    List<String> unresolved() {
        return uses.stream()
                .filter(use -> !packageOf(use.user()).equals(packageOf(use.owner())) || inherits(use.owner()))
                .filter(use -> declared(use.owner()) == null
                        ? packages.contains(packageOf(use.owner()))
                        : !use.member().isEmpty() && !has(use.owner(), use.member()))
                .map(use -> use.user() + " needs " + use.owner() + " " + use.member())
                .sorted()
                .toList();
    }

    /** A call on a class of one's own may be meant for a member of another library's class. */
    private boolean inherits(String owner) {
        Declared type = declared(owner);
        return type != null
                && type.supertypes().stream()
                        .anyMatch(parent -> !parent.startsWith("java/")
                                && (!packageOf(parent).equals(packageOf(owner)) || inherits(parent)));
    }

    /** A supertype that is absent might have it. */
    private boolean has(String owner, String member) {
        Declared type = declared(owner);
        return type == null
                || type.members().contains(member)
                || type.supertypes().stream().anyMatch(parent -> has(parent, member));
    }

    private Declared declared(String name) {
        return classes.computeIfAbsent(name, absent -> {
            try (InputStream inJdk = ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
                return inJdk == null ? null : read(new ClassReader(inJdk), false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Declared read(ClassReader reader, boolean shipped) {
        String name = reader.getClassName();
        List<String> supertypes = Stream.concat(
                        Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                .toList();
        Set<String> members = new HashSet<>();
        MethodVisitor code = shipped ? usesOf(name) : null;
        if (shipped) {
            supertypes.forEach(parent -> uses.add(new Use(name, parent, "")));
        }
        reader.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public FieldVisitor visitField(
                            int access, String field, String type, String generic, Object value) {
                        members.add(field + type);
                        return null;
                    }

                    @Override
                    public MethodVisitor visitMethod(
                            int access, String method, String type, String generic, String[] thrown) {
                        members.add(method + type);
                        return code;
                    }
                },
                ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return new Declared(supertypes, members);
    }

    private MethodVisitor usesOf(String user) {
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitFieldInsn(int opcode, String owner, String name, String type) {
                uses.add(new Use(user, owner, name + type));
            }

            /** The methods of MethodHandle and VarHandle take any signature. */
            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
                if (!owner.startsWith("[") && !owner.startsWith("java/lang/invoke/")) {
                    uses.add(new Use(user, owner, name + type));
                }
            }

            @Override
            public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
                for (Object argument : arguments) {
                    if (argument instanceof Handle target) {
                        visitMethodInsn(0, target.getOwner(), target.getName(), target.getDesc(), false);
                    }
                }
            }
        };
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('/') + 1);
    }
}
