package dev.bicerin.lambdas;

import static java.lang.classfile.ClassFile.ACC_FINAL;
import static java.lang.classfile.ClassFile.ACC_PRIVATE;
import static java.lang.classfile.ClassFile.ACC_PUBLIC;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.classfile.ClassFile.ACC_SUPER;
import static java.lang.classfile.ClassFile.ACC_SYNTHETIC;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.attribute.NestHostAttribute;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.MethodTypeDesc;

/** The class that {@link java.lang.invoke.LambdaMetafactory#metafactory} would make for one call site. */
final class LambdaClass {
    private static final ClassDesc METAFACTORY = ClassDesc.of("java.lang.invoke.LambdaMetafactory");
    private static final String CREATE = "create";
    private static final String SHARED = "SHARED";

    final ClassDesc name;
    final ClassDesc nestHost;

    private final int version;
    private final String method;

    /** From what is captured to the interface. */
    private final MethodTypeDesc factory;

    private final MethodTypeDesc erased;
    private final DirectMethodHandleDesc body;
    private final MethodTypeDesc instantiated;

    LambdaClass(ClassModel owner, int number, InvokeDynamicInstruction site) {
        ClassDesc self = owner.thisClass().asSymbol();
        name = ClassDesc.of(self.packageName(), self.displayName() + "$$Lambda$" + number);
        nestHost = owner.findAttribute(Attributes.nestHost())
                .map(host -> host.nestHost().asSymbol())
                .orElse(self);
        version = owner.majorVersion();
        method = site.name().stringValue();
        factory = site.typeSymbol();
        erased = (MethodTypeDesc) site.bootstrapArgs().get(0);
        body = (DirectMethodHandleDesc) site.bootstrapArgs().get(1);
        instantiated = (MethodTypeDesc) site.bootstrapArgs().get(2);
    }

    /** A lambda that is serialisable, or has bridges or several interfaces, is left to the JVM. */
    static boolean canReplace(InvokeDynamicInstruction site) {
        DirectMethodHandleDesc bootstrap = site.bootstrapMethod();
        return bootstrap.owner().equals(METAFACTORY) && bootstrap.methodName().equals("metafactory");
    }

    /** Writes what takes the call site's place. */
    void create(CodeBuilder code) {
        if (captured() == 0) {
            code.getstatic(name, SHARED, factory.returnType());
        } else {
            code.invokestatic(name, CREATE, factory);
        }
    }

    byte[] build() {
        return ClassFile.of().build(name, type -> {
            type.withVersion(version, 0)
                    .withFlags(ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC)
                    .withInterfaceSymbols(factory.returnType())
                    .with(NestHostAttribute.of(nestHost))
                    .withMethodBody(INIT_NAME, factory.changeReturnType(CD_void), ACC_PRIVATE, this::construct)
                    .withMethodBody(method, erased, ACC_PUBLIC, this::callBody);
            for (int i = 0; i < captured(); i++) {
                type.withField(field(i), factory.parameterType(i), ACC_PRIVATE | ACC_FINAL);
            }
            if (captured() == 0) {
                type.withField(SHARED, factory.returnType(), ACC_STATIC | ACC_FINAL)
                        .withMethodBody(
                                CLASS_INIT_NAME,
                                MTD_void,
                                ACC_STATIC,
                                code -> instantiate(code)
                                        .putstatic(name, SHARED, factory.returnType())
                                        .return_());
            } else {
                type.withMethodBody(
                        CREATE, factory, ACC_STATIC, code -> instantiate(code).areturn());
            }
        });
    }

    private void construct(CodeBuilder code) {
        code.aload(0).invokespecial(CD_Object, INIT_NAME, MTD_void);
        for (int i = 0; i < captured(); i++) {
            load(code.aload(0), factory, i).putfield(name, field(i), factory.parameterType(i));
        }
        code.return_();
    }

    private CodeBuilder instantiate(CodeBuilder code) {
        code.new_(name).dup();
        for (int i = 0; i < captured(); i++) load(code, factory, i);
        return code.invokespecial(name, INIT_NAME, factory.changeReturnType(CD_void));
    }

    private void callBody(CodeBuilder code) {
        MethodTypeDesc wanted = body.invocationType();
        if (body.kind() == DirectMethodHandleDesc.Kind.CONSTRUCTOR) {
            code.new_(body.owner()).dup();
        }
        for (int i = 0; i < captured(); i++) code.aload(0).getfield(name, field(i), factory.parameterType(i));
        for (int i = 0; i < erased.parameterCount(); i++) {
            load(code, erased, i);
            Conversions.convert(code, erased.parameterType(i), instantiated.parameterType(i));
            Conversions.convert(code, instantiated.parameterType(i), wanted.parameterType(captured() + i));
        }
        Opcode call = switch (body.kind()) {
            case STATIC, INTERFACE_STATIC -> Opcode.INVOKESTATIC;
            case CONSTRUCTOR -> Opcode.INVOKESPECIAL;
            default -> body.isOwnerInterface() ? Opcode.INVOKEINTERFACE : Opcode.INVOKEVIRTUAL;
        };
        MethodTypeDesc declared = MethodTypeDesc.ofDescriptor(body.lookupDescriptor());
        code.invoke(call, body.owner(), body.methodName(), declared, body.isOwnerInterface());
        if (!erased.returnType().equals(CD_void)) Conversions.convert(code, wanted.returnType(), erased.returnType());
        code.return_(TypeKind.from(erased.returnType()));
    }

    private int captured() {
        return factory.parameterCount();
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private static CodeBuilder load(CodeBuilder code, MethodTypeDesc type, int parameter) {
        return code.loadLocal(TypeKind.from(type.parameterType(parameter)), code.parameterSlot(parameter));
    }
}
