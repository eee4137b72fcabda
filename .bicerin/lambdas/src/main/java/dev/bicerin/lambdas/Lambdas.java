package dev.bicerin.lambdas;

import java.io.IOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeModel;
import java.lang.classfile.attribute.NestMembersAttribute;
import java.lang.classfile.attribute.StackMapTableAttribute;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives each lambda in a folder of classes a class file of its own. The JVM would generate that class at the lambda's
 * first use, which costs several times as much as loading it, and an app uses 150 lambdas before its first window.
 */
public final class Lambdas {
    /** A call takes the same operands as the instruction that it replaces, so javac's stack maps still hold. */
    private static final ClassFile FORMAT =
            ClassFile.of(ClassFile.StackMapsOption.DROP_STACK_MAPS, ClassFile.ConstantPoolSharingOption.NEW_POOL);

    private final Path folder;
    private final Map<ClassDesc, List<ClassDesc>> newNestMembers = new LinkedHashMap<>();

    private Lambdas(Path folder) {
        this.folder = folder;
    }

    /** Rewrites the classes in the folder that the one argument names. A second run changes nothing. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) throw new IllegalArgumentException("Name one folder of classes.");
        new Lambdas(Path.of(arguments[0])).rewriteAll();
    }

    private void rewriteAll() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                rewrite(file);
            }
        }
        for (var nest : newNestMembers.entrySet()) admit(nest.getKey(), nest.getValue());
    }

    private void rewrite(Path file) throws IOException {
        ClassModel owner = FORMAT.parse(file);
        var lambdas = new ArrayList<LambdaClass>();
        byte[] rewritten = FORMAT.transformClass(owner, ClassTransform.transformingMethods((method, part) -> {
            if (part instanceof CodeModel code) {
                method.withCode(body -> {
                    code.forEach(element -> {
                        if (element instanceof InvokeDynamicInstruction site && LambdaClass.canReplace(site)) {
                            lambdas.add(new LambdaClass(owner, lambdas.size(), site));
                            lambdas.getLast().create(body);
                        } else {
                            body.with(element);
                        }
                    });
                    code.findAttribute(Attributes.stackMapTable())
                            .ifPresent(frames -> body.with(StackMapTableAttribute.of(frames.entries())));
                });
            } else {
                method.with(part);
            }
        }));
        if (lambdas.isEmpty()) return;
        Files.write(file, rewritten);
        for (LambdaClass lambda : lambdas) {
            Files.write(fileOf(lambda.name), lambda.build());
            newNestMembers
                    .computeIfAbsent(lambda.nestHost, _ -> new ArrayList<>())
                    .add(lambda.name);
        }
    }

    /** A lambda's body is a private method, which only its nest may call. */
    private void admit(ClassDesc host, List<ClassDesc> lambdas) throws IOException {
        ClassModel model = FORMAT.parse(fileOf(host));
        var members = new ArrayList<>(lambdas);
        model.findAttribute(Attributes.nestMembers())
                .ifPresent(known ->
                        known.nestMembers().stream().map(ClassEntry::asSymbol).forEach(members::add));
        ClassTransform replace = ClassTransform.dropping(NestMembersAttribute.class::isInstance)
                .andThen(ClassTransform.endHandler(type -> type.with(NestMembersAttribute.ofSymbols(members))));
        Files.write(fileOf(host), ClassFile.of().transformClass(model, replace));
    }

    private Path fileOf(ClassDesc type) {
        return folder.resolve(type.packageName().replace('.', '/')).resolve(type.displayName() + ".class");
    }
}
