package org.crosspoint.compatibility;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.compatibility.Promises.Subject;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/** What a Java type promises to code that is compiled against it, in source and in binary form. */
final class JavaTypes {
    private static final String OURS = "org.crosspoint.";
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private JavaTypes() {}

    /** Describes a type and its member types, as far as other packages can see them. */
    static void describe(Class<?> type, Promises promises) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        Subject subject = promises.about("type " + type.getName());
        subject.offers(access(type.getModifiers()) + kind(type) + variables(type.getTypeParameters()));
        for (Class<?> ancestor : lineage(type)) {
            supertypes(ancestor).forEach(supertype -> subject.offers("extends " + name(supertype)));
        }
        if (isExtensible(type)) {
            subject.offers("can be extended");
        }
        if (!Modifier.isAbstract(type.getModifiers())
                && constructors(type).findAny().isPresent()) {
            subject.offers("can be instantiated");
        }
        constructors(type).forEach(made -> subject.offers(access(made.getModifiers()) + signature(made, "new")));
        fields(type).forEach(field -> describe(field, subject));
        methods(type).forEach(method -> describe(method, type, subject));
        Stream.of(type.getDeclaredClasses()).forEach(member -> describe(member, promises));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "is an annotation" : "is an interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "is an enum" : "is a record";
        }
        return type.isMemberClass() && !Modifier.isStatic(type.getModifiers()) ? "is an inner class" : "is a class";
    }

    /** EMF's generator alone implements the interfaces of the metamodel, which gain methods with every attribute. */
    private static boolean isExtensible(Class<?> type) {
        if (type.isSealed() || Modifier.isFinal(type.getModifiers())) {
            return false;
        }
        return type.isInterface()
                ? !EObject.class.isAssignableFrom(type)
                : constructors(type).findAny().isPresent();
    }

    /** The compiler copies a constant into the code that uses it, so its value is promised too. */
    private static void describe(Field field, Subject subject) {
        int modifiers = field.getModifiers();
        String declaration = modifiers(field) + name(field.getGenericType()) + " " + field.getName();
        boolean constant = Modifier.isStatic(modifiers)
                && Modifier.isFinal(modifiers)
                && (field.getType().isPrimitive() || field.getType() == String.class);
        subject.offers(constant && !movesWithTheMetamodel(field) ? declaration + " = " + valueOf(field) : declaration);
        if (!Modifier.isFinal(modifiers)) {
            subject.offers("can be assigned: " + field.getName());
        }
    }

    /** EMF numbers all classes before enums and data types, so no class can be added without moving those. */
    private static boolean movesWithTheMetamodel(Field field) {
        Class<?> owner = field.getDeclaringClass();
        return EPackage.class.isAssignableFrom(owner)
                && (field.getName().matches(".*_(FEATURE|OPERATION)_COUNT")
                        || Stream.of(owner.getDeclaredClasses())
                                .flatMap(literals -> Stream.of(literals.getFields()))
                                .anyMatch(literal -> literal.getName().equals(field.getName())
                                        && EDataType.class.isAssignableFrom(literal.getType())));
    }

    private static Object valueOf(Field field) {
        try {
            field.setAccessible(true);
            return field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void describe(Method method, Class<?> type, Subject subject) {
        int modifiers = method.getModifiers();
        if (isOurs(method.getDeclaringClass()) && !OF_EVERY_OBJECT.contains(method.getName())) {
            String name = name(method.getGenericReturnType()) + " " + method.getName();
            subject.offers(modifiers(method) + signature(method, name));
        }
        if (isExtensible(type)) {
            String call = method.getName() + list("(", Stream.of(method.getParameterTypes()), ")");
            if (Modifier.isAbstract(modifiers)) {
                subject.demands("implementing " + call);
            } else if (Modifier.isFinal(modifiers) && isOurs(method.getDeclaringClass())) {
                subject.demands("not overriding " + call);
            }
        }
    }

    private static Stream<Constructor<?>> constructors(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors()).filter(JavaTypes::isVisible);
    }

    private static Stream<Field> fields(Class<?> type) {
        return lineage(type).stream()
                .flatMap(ancestor -> Stream.of(ancestor.getDeclaredFields()))
                .filter(JavaTypes::isVisible);
    }

    /** Inherited ones too, so that a method may move to a supertype. */
    private static Stream<Method> methods(Class<?> type) {
        var overridden = new LinkedHashSet<List<Object>>();
        Stream<Method> nonPublic = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(ancestor -> Stream.of(ancestor.getDeclaredMethods()))
                .filter(method -> !method.isSynthetic())
                .filter(method -> overridden.add(List.of(method.getName(), List.of(method.getParameterTypes()))))
                .filter(method -> Modifier.isProtected(method.getModifiers()));
        return Stream.concat(Stream.of(type.getMethods()).map(JavaTypes::unbridged), nonPublic)
                .filter(JavaTypes::isVisible);
    }

    /** Compilers give a public class a bridge to each public method that it inherits from a hidden one. */
    private static Method unbridged(Method method) {
        Class<?> parent = method.getDeclaringClass().getSuperclass();
        if (!method.isBridge() || parent == null || Modifier.isPublic(parent.getModifiers())) {
            return method;
        }
        return Stream.of(parent.getMethods())
                .filter(inherited -> inherited.getName().equals(method.getName())
                        && List.of(inherited.getParameterTypes()).equals(List.of(method.getParameterTypes())))
                .findFirst()
                .orElse(method);
    }

    /** The type and those of its supertypes that are Crosspoint's. */
    private static Set<Class<?>> lineage(Class<?> type) {
        var lineage = new LinkedHashSet<Class<?>>(List.of(type));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(JavaTypes::isOurs)
                .forEach(supertype -> lineage.addAll(lineage(supertype)));
        return lineage;
    }

    private static Stream<Type> supertypes(Class<?> type) {
        Stream.Builder<Type> visible = Stream.builder();
        Class<?> parent = type.getSuperclass();
        if (parent != null
                && isVisible(parent.getModifiers())
                && !List.of(Object.class, Enum.class, Record.class).contains(parent)) {
            visible.add(type.getGenericSuperclass());
        }
        for (int i = 0; i < type.getInterfaces().length; i++) {
            if (isVisible(type.getInterfaces()[i].getModifiers())) {
                visible.add(type.getGenericInterfaces()[i]);
            }
        }
        return visible.build();
    }

    private static String signature(Executable executable, String name) {
        String parameters = list("(", Stream.of(executable.getGenericParameterTypes()), ")");
        List<Class<?>> checked = Stream.of(executable.getExceptionTypes())
                .filter(thrown ->
                        !RuntimeException.class.isAssignableFrom(thrown) && !Error.class.isAssignableFrom(thrown))
                .toList();
        return name
                + (executable.isVarArgs() ? parameters.replaceFirst("\\[]\\)$", "...)") : parameters)
                + variables(executable.getTypeParameters())
                + (checked.isEmpty() ? "" : list(" throws ", checked.stream(), ""));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> " of " + variable.getName() + list(" extends ", Stream.of(variable.getBounds()), ""))
                .collect(Collectors.joining());
    }

    private static String list(String start, Stream<? extends Type> types, String end) {
        return types.map(JavaTypes::name).collect(Collectors.joining(", ", start, end));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static String modifiers(Member member) {
        return access(member.getModifiers()) + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String access(int modifiers) {
        return Modifier.isProtected(modifiers) ? "protected " : "";
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith(OURS);
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
