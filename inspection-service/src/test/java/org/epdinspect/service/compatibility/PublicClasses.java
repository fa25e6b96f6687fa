package org.epdinspect.service.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** The classes that a program may use, as a jar of signatures without code. */
final class PublicClasses {
    private static final String INTERNAL = "org.epdinspect.rules.Internal";
    private static final List<String> UNNEEDED =
            List.of("BootstrapMethods", "Record", "SourceFile", "NestMembers", "NestHost", "PermittedSubclasses");

    private PublicClasses() {}

    /** Every class of the product, public or not. */
    static List<Class<?>> product() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("-tests.jar"))
                        .importPackages("org.epdinspect")
                        .stream()
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
    }

    static boolean isPromised(Class<?> type) {
        return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
                && List.of(type.getAnnotations()).stream()
                        .noneMatch(mark -> mark.annotationType().getName().equals(INTERNAL))
                && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
    }

    static Path write(List<Class<?>> classes, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : classes) {
                if (isPromised(type)) {
                    ZipEntry entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(signatures(type, entry.getName()));
                }
            }
        }
        return jar;
    }

    static List<String> names(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(entry -> entry.getName().replace(".class", "").replace('/', '.'))
                    .toList();
        }
    }

    /** japicmp's account of what would no longer compile or link; empty if all would. */
    static String breaks(Path released, Path current) {
        JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
        comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparison.setOldClassPath(classPath(released));
        comparison.setNewClassPath(classPath(current));
        var broken = new JarArchiveComparator(comparison)
                        .compare(
                                new JApiCmpArchive(released.toFile(), "released"),
                                new JApiCmpArchive(current.toFile(), "current"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .collect(Collectors.toCollection(ArrayList::new));
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }

    private static List<String> classPath(Path first) {
        return List.of(
                (first + File.pathSeparator + System.getProperty("java.class.path")).split(File.pathSeparator, -1));
    }

    private static byte[] signatures(Class<?> type, String name) throws IOException {
        try (DataInputStream in = new DataInputStream(type.getResourceAsStream("/" + name))) {
            ClassFile file = new ClassFile(in);
            file.getFields()
                    .removeIf(field ->
                            isHidden(field.getAccessFlags(), field.getAttribute(AnnotationsAttribute.visibleTag)));
            file.getMethods()
                    .removeIf(method ->
                            isHidden(method.getAccessFlags(), method.getAttribute(AnnotationsAttribute.visibleTag)));
            file.getMethods().forEach(MethodInfo::removeCodeAttribute);
            file.getAttributes().removeIf(attribute -> UNNEEDED.contains(attribute.getName()));
            file.compact();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            file.write(new DataOutputStream(bytes));
            return bytes.toByteArray();
        }
    }

    private static boolean isHidden(int flags, AttributeInfo annotations) {
        return !(Modifier.isPublic(flags) || Modifier.isProtected(flags))
                || (annotations instanceof AnnotationsAttribute marks && marks.getAnnotation(INTERNAL) != null);
    }
}
